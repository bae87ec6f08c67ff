using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Optimizer.Engine;

namespace Optimizer.Benchmarks.ThinRecords;

/// <summary>How good the advice is on few records, drawn from units whose true costs are known.</summary>
internal static class ThinRecordsSuite
{
    private const int Sets = 200;
    private const int SetsForWear = 1000;
    private const string Table = "records.csv";
    private static readonly (int Failures, double MostLoss)[] Sizes = [(8, 10), (20, 4), (60, 2.5)];

    public static void MeasureLives(Bench bench)
    {
        double[] shapes = [1, 1.5, 2.5];
        foreach (double shape in shapes)
            Measure(bench, new TrueUnit($"lives of shape {shape}", shape, TrueUnit.Repairs.None));
    }

    public static void MeasureHistories(Bench bench)
    {
        Measure(bench, new TrueUnit("history at a constant rate", shape: 1, TrueUnit.Repairs.AsBadAsOld));
        Measure(bench, new TrueUnit("history of renewals", shape: 2.5, TrueUnit.Repairs.AsGoodAsNew));
        Measure(bench, new TrueUnit("history of minimal repairs", shape: 2.5, TrueUnit.Repairs.AsBadAsOld));
    }

    public static void MeasureWear(Bench bench)
    {
        TrueUnit[] units =
        [
            new("lives at a constant rate", shape: 1, TrueUnit.Repairs.None),
            new("history at a constant rate", shape: 1, TrueUnit.Repairs.AsBadAsOld),
        ];
        foreach (var unit in units)
        {
            foreach (var (failures, _) in Sizes)
            {
                bool[] areSure = ForEach(TablesOf(unit, failures, SetsForWear), IsSureOfWearAsync);
                Console.WriteLine($"{unit.Name}, {failures} failures");
                bench.AtMost("% at least 95% sure of wear", 100.0 * areSure.Count(isSure => isSure) / SetsForWear, 8);
            }
        }
    }

    private static void Measure(Bench bench, TrueUnit unit)
    {
        foreach (var (failures, mostLoss) in Sizes)
        {
            string[] tables = TablesOf(unit, failures, Sets);
            var averaged = ForEach(tables, table => AdviseAsync(unit, table, takesFitAsCertain: false));
            var certain = ForEach(tables, table => AdviseAsync(unit, table, takesFitAsCertain: true));
            Console.WriteLine($"{unit.Name}, {failures} failures: {Losses(averaged)}; bayes: false {Losses(certain)}");

            double covered = 100.0 * averaged.Count(trial => trial.IsCovered) / Sets;
            if (unit.IsRepairable)
            {
                // The bounds are for lives. One unit's history shows the early life of a new unit only once.
                Console.WriteLine($"         % of savings within their limits: {covered}");
                continue;
            }

            bench.AtMost("% mean loss", averaged.Average(trial => trial.Loss), mostLoss);
            bench.AtLeast("% of savings within their limits", covered, 80);
        }
    }

    private static string Losses(Trial[] trials)
    {
        double mean = trials.Average(trial => trial.Loss);
        double variance = trials.Sum(trial => Math.Pow(trial.Loss - mean, 2)) / (trials.Length - 1);
        return $"loses {mean:F2}% (standard error {Math.Sqrt(variance / trials.Length):F2})";
    }

    private static string[] TablesOf(TrueUnit unit, int failures, int sets)
    {
        var random = new Random(failures);
        return [.. Enumerable.Range(0, sets).Select(_ => unit.Records(failures, random))];
    }

    private static T[] ForEach<T>(string[] tables, Func<string, Task<T>> study)
    {
        var results = new T[tables.Length];
        Parallel.ForAsync(0, tables.Length, async (i, _) => results[i] = await study(tables[i])).Wait();
        return results;
    }

    private static async Task<bool> IsSureOfWearAsync(string table)
    {
        var findings = await RecordStudy.Of(StudyInput.FromText(Table, table)).RunAsync();
        return (double)JsonNode.Parse(findings.ToJson())!["groups"]![0]!["chance_of_wear"]! >= 0.95;
    }

    private static async Task<Trial> AdviseAsync(TrueUnit unit, string table, bool takesFitAsCertain)
    {
        var scenario = new
        {
            failure = new { data = Table },
            replacement = new { planned = TrueUnit.PlannedCost, corrective = unit.CorrectiveCost },
            policies = new { m = unit.FailureLimits },
            objectives = (string[])["cost_rate"],
        };
        var files = new Dictionary<string, byte[]> { [Table] = Encoding.UTF8.GetBytes(table) };
        var study = Study.Of(StudyInput.FromText("trial.json", JsonSerializer.Serialize(scenario), files));
        if (unit.IsRepairable)
            study = study.With("repair.cost", TrueUnit.FailureCost).With("simulation.horizons", 256);
        if (takesFitAsCertain)
            study = study.With("failure.fit.bayes", false);

        var result = JsonNode.Parse((await study.RunAsync()).ToJson())!;
        var headline = result["advice"]!["comparisons"]![(string)result["advice"]!["headline"]!]!;
        double cost = TrueCostRate(unit, result["recommendation"]!);
        double saving = TrueCostRate(unit, headline["policy"]!) - cost;
        bool isCovered = (double?)headline["saving_p05"] <= saving && saving <= (double?)headline["saving_p95"];
        return new Trial(Loss: 100 * ((cost / unit.LeastCostRate) - 1), isCovered);
    }

    private static double TrueCostRate(TrueUnit unit, JsonNode policy)
    {
        bool isPlanned = policy["T"]?.GetValueKind() == JsonValueKind.Number;
        return unit.CostRate(isPlanned ? (double)policy["T"]! : double.PositiveInfinity, (int)policy["m"]!);
    }

    /// <param name="Loss">By how many percent the recommendation's true cost exceeds the least.</param>
    /// <param name="IsCovered">Whether the limits of its saving hold the true one.</param>
    private sealed record Trial(double Loss, bool IsCovered);
}
