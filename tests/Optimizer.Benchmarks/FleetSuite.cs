using System.Text.Json.Nodes;

namespace Optimizer.Benchmarks;

/// <summary>
/// Fleets, against the compressor and against the same pumps in SimPy. Needs Debian's python3-simpy3, and for the last
/// figure TRANSFORMERS set to the table of power transformers that comes with ReLife.
/// </summary>
internal static class FleetSuite
{
    private const string Policy = "T=550,m=3,y=2,Q=2";
    private static readonly string Pumps = Repository.Scenario("pump-fleet");

    public static void Measure(Bench bench)
    {
        double compressor = bench.Compressor().Seconds;
        var pumps = bench.Optimizer("pumps", 5, "run", Pumps);
        bench.AtMost("times as long as the compressor", pumps.Seconds / compressor, 20);
        bench.AtMost("MB", pumps.Megabytes, 300);

        CompareWithSimPy(bench);
        bench.AtMost(
            "time per event at 10,000 machines over that at 100",
            SecondsPerEvent(bench, 10_000) / SecondsPerEvent(bench, 100),
            3
        );
        if (Environment.GetEnvironmentVariable("TRANSFORMERS") is { } table)
        {
            var transformers = bench.Optimizer(
                "transformers, from records to a 30-year plan",
                1,
                "run",
                bench.Scratch.Write("transformers.yaml", Transformers(table))
            );
            bench.AtMost("times as long as the compressor", transformers.Seconds / compressor, 60);
        }
    }

    private static void CompareWithSimPy(Bench bench)
    {
        const int TheirRuns = 1000;
        const int OurRuns = 65_536;
        string script = Repository.PathOf("tests/Optimizer.Benchmarks/pumps.py");
        var theirs = JsonNode.Parse(
            bench
                .Measure("SimPy, 1,000 runs", 1, "/usr/bin/python3", script, "550", "3", "2", "2", $"{TheirRuns}", "1")
                .Output
        )!;

        // Both follow a run for three over the discount rate. Theirs combines orders, and its time leaves out start-up.
        var measured = bench.Optimizer(
            "ours, 65,536 runs on one core",
            3,
            [.. Evaluate(OurRuns), "--set", "store.combine_orders=true"]
        );
        var ours = JsonNode.Parse(measured.Output)!["policies"]![0]!;
        foreach (string figure in new[] { "cost_rate", "availability", "fill_rate", "mean_stock" })
        {
            double error = double.Hypot((double)ours[figure + "_se"]!, (double)theirs[figure + "_se"]!);
            bench.AtMost(
                $"errors between the two in {figure}",
                Math.Abs((double)ours[figure]! - (double)theirs[figure]!) / error,
                3
            );
        }

        double startUp = bench.Optimizer("ours, 16 runs", 3, Evaluate(16)).Seconds;
        double theirSeconds = (double)theirs["seconds"]! / TheirRuns;
        bench.AtLeast(
            "times SimPy's machine-years a second, for a lone policy",
            theirSeconds * OurRuns / (measured.Seconds - startUp),
            100
        );

        string[] others =
        [
            .. Enumerable.Range(3, 7).SelectMany(level => new[] { "--policy", $"T=550,m=3,y={level},Q=2" }),
        ];
        var shared = bench.Optimizer(
            "ours, 8 policies on the same 16,384 runs",
            3,
            [.. Evaluate(OurRuns / 4), .. others]
        );
        bench.AtLeast("times SimPy's, start-up included", theirSeconds * 2 * OurRuns / shared.Seconds, 100);
    }

    /// <summary>
    /// The difference between two sizes of sample leaves out start-up. Events go by machines times runs.
    /// </summary>
    private static double SecondsPerEvent(Bench bench, int machines)
    {
        int runs = 160_000 / machines;
        string fleet =
            $"fleet={{machines: {machines}, needed: {machines * 11 / 12}, standby: true, crews: {machines / 6}}}";
        return Seconds(3 * runs) - Seconds(runs);

        double Seconds(int count) =>
            bench
                .Optimizer(
                    $"{machines} machines, {count} runs",
                    3,
                    [.. Evaluate(count), "--set", fleet, "--policy", "T=550,m=3,y=3,Q=2"]
                )
                .Seconds;
    }

    private static string[] Evaluate(int runs) =>
        ["evaluate", Pumps, "--policy", Policy, "--json", "--threads", "1", "--set", $"simulation.horizons={runs}"];

    private static string Transformers(string table) =>
        $$"""
            time_unit: year
            horizon: 30
            discount_rate: 4%
            lost_production: 20000000
            fleet: { machines: from_records }
            failure: { data: '{{Path.GetFullPath(table)}}' }
            replacement: { planned: { cost: 300000, time: 0.01 }, corrective: { cost: 3000000, time: 0.05 } }
            store: { unit_price: 1500000, order_cost: 50000, lead_time: 1.5, holding: 3%, on_hand: 10 }
            """;
}
