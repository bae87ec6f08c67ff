using System.Text.Json.Nodes;

namespace Optimizer.Benchmarks;

/// <summary>A budget over 1,000 results of the compressor's size, each with its own price and costs.</summary>
internal static class BudgetSuite
{
    private const int Assets = 1000;

    public static void Measure(Bench bench)
    {
        double compressor = bench.Compressor().Seconds;
        string saved = File.ReadAllText(bench.Scratch.PathOf("results/compressor/result.json"));
        var random = new Random(1);
        string[] paths =
        [
            .. Enumerable
                .Range(0, Assets)
                .Select(asset => bench.Scratch.Write($"{asset}.json", Varied(saved, asset, random))),
        ];

        var measured = bench.Optimizer("budget, 1,000 assets", 3, ["budget", .. paths, "--limit", "5000000", "--json"]);
        var budget = JsonNode.Parse(measured.Output)!;
        bench.AtMost(
            "% above the proven bound",
            100 * (((double)budget["cost_per_year"]! / (double)budget["lower_bound"]!) - 1),
            0.1
        );
        bench.AtMost("times as long as the compressor", measured.Seconds / compressor, 10);
        bench.AtMost("MB", measured.Megabytes, 300);
    }

    private static string Varied(string saved, int asset, Random random)
    {
        var result = JsonNode.Parse(saved)!;
        result["scenario"]!["name"] = $"Asset {asset}";
        double price = Math.Exp(2 * random.NextDouble());
        double cost = Math.Exp(2 * random.NextDouble());
        foreach (var policy in result["front"]!.AsArray().Append(result["recommendation"]))
        {
            policy!["investment"] = price * (double)policy["investment"]!;
            policy["cost_rate"] = cost * (double)policy["cost_rate"]!;
        }

        return result.ToJsonString(new() { WriteIndented = true });
    }
}
