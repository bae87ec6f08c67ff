using Optimizer.Core.Execution;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Replacement.Advising;

/// <summary>The cost rate at each admissible T, for one m and the chosen policy's other decisions.</summary>
internal sealed record CostCurve(int FailureLimit, double[] Ages, double[] CostRates);

/// <summary>The chance that a horizon needs more replacements than there are spares.</summary>
internal sealed record StockOut(int Spares, double Chance);

/// <summary>A closer look at the chosen policy.</summary>
/// <param name="Replacements">The chance of 0, 1, 2 ... replacements within the horizon; empty without a horizon.</param>
internal sealed record PolicyAnalysis(
    double[] Replacements,
    IReadOnlyList<StockOut> StockOuts,
    IReadOnlyList<CostCurve> Curves,
    IReadOnlyList<InputEffect> Effects
)
{
    private const int MostCurves = 10;
    private const int MostPoints = 100;

    public static async Task<PolicyAnalysis> OfAsync(
        Scenario scenario,
        ReplacementEvaluation chosen,
        SharedPathSimulator simulator,
        Pipeline pipeline
    )
    {
        var policy = chosen.Policy;
        var paths = await simulator.PathsOfAsync(policy);
        double[] spares = scenario.Spares is null
            ? []
            : Thinned(scenario.Space.ValuesOf(Variables.Spares), MostPoints, policy.Spares);
        var stockOuts = new StockOut[spares.Length];
        await pipeline.RunAsync(spares.Length, i => stockOuts[i] = StockOutWith((int)spares[i]));

        double[] replacements = scenario.Horizon is null ? [] : paths.Replacements(policy);
        var curves = await CurvesAroundAsync(scenario, policy, simulator);
        return new PolicyAnalysis(replacements, stockOuts, curves, await Tornado.OfAsync(scenario, chosen, pipeline));

        StockOut StockOutWith(int count)
        {
            double[] chances = paths.Replacements(policy with { Spares = count });
            return new StockOut(count, chances.Skip(count + 1).Sum());
        }
    }

    private static async Task<List<CostCurve>> CurvesAroundAsync(
        Scenario scenario,
        ReplacementPolicy policy,
        SharedPathSimulator simulator
    )
    {
        double[] admissible = Array.FindAll(scenario.Space.ValuesOf(Variables.ReplacementAge), age =>
            age != Policy.Never && scenario.Admits(policy with { ReplacementAge = age })
        );
        double[] ages = Thinned(admissible, MostPoints, policy.ReplacementAge);
        if (ages.Length < 2)
            return [];

        List<CostCurve> curves = [];
        double[] limits = Thinned(scenario.Space.ValuesOf(Variables.FailureLimit), MostCurves, policy.FailureLimit);
        foreach (double limit in limits)
        {
            var onCurve = Array.ConvertAll(ages, age =>
                policy with
                {
                    ReplacementAge = age,
                    FailureLimit = (int)limit,
                }
            );
            var evaluations = await simulator.EvaluateAsync(onCurve);
            curves.Add(new CostCurve((int)limit, ages, Array.ConvertAll(evaluations, each => each[Figures.CostRate])));
        }

        return curves;
    }

    /// <summary>Every so many of the values, to leave about <paramref name="most"/>, and the one that must stay.</summary>
    private static double[] Thinned(double[] values, int most, double kept)
    {
        int stride = (values.Length + most - 1) / most;
        List<double> thinned = [];
        for (int i = 0; i < values.Length; i++)
        {
            if (i % stride == 0 || values[i] == kept)
                thinned.Add(values[i]);
        }

        return [.. thinned];
    }
}
