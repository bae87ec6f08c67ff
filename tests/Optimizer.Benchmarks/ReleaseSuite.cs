namespace Optimizer.Benchmarks;

/// <summary>This build against an earlier one, whose command is named by RELEASED_TOOL.</summary>
internal static class ReleaseSuite
{
    public static void Measure(Bench bench)
    {
        if (Environment.GetEnvironmentVariable("RELEASED_TOOL") is not { Length: > 0 } released)
        {
            Console.WriteLine("No earlier release was timed: set RELEASED_TOOL to its command.");
            return;
        }

        // The shipped compressor states the conventions that the release had, so the two do the same work.
        Compare("compressor", pairs: 41, Repository.Scenario("compressor"));
        Compare("gearbox", pairs: 7, Stored("gearbox"), "--set", "limits.cover_planned=true");

        static string Stored(string name) => Repository.PathOf($"tests/stored/format-1/{name}.yaml");

        // Turn about, so that a drift in the machine's speed falls on both alike.
        void Compare(string name, int pairs, params string[] ours)
        {
            List<double> ratios = [];
            for (int i = 0; i < pairs; i++)
                ratios.Add(
                    bench.Once(bench.Tool, ["run", .. ours]).Seconds / bench.Once(released, "run", Stored(name)).Seconds
                );
            bench.AtMost($"{name}, times as long as the release", ratios.Order().ElementAt(pairs / 2), 1.05);
        }
    }
}
