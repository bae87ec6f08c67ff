using Optimizer.Core.Execution;
using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;

namespace Optimizer.Core.Decision;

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

    public static PolicyAnalysis Of(Scenario scenario, Evaluation chosen, SearchSample sample, Pipeline pipeline)
    {
        var policy = chosen.Policy;
        double[] spares = scenario.Spares is null
            ? []
            : Spread(scenario.Space.ValuesOf(DecisionVariable.Spares), MostPoints, policy.Spares);
        var paths = sample.PathsOf(policy);
        var stockOuts = new StockOut[spares.Length];
        pipeline.Run(spares.Length, i =>
        {
            double[] chances = paths.Replacements(policy with { Spares = (int)spares[i] });
            stockOuts[i] = new StockOut((int)spares[i], chances.Skip((int)spares[i] + 1).Sum());
        });

        return new PolicyAnalysis(
            scenario.Horizon is null ? [] : paths.Replacements(policy),
            stockOuts,
            CurvesAround(scenario, policy, sample),
            Tornado.Of(scenario, chosen, pipeline)
        );
    }

    private static List<CostCurve> CurvesAround(Scenario scenario, Policy policy, SearchSample sample)
    {
        double[] admissible = Array.FindAll(scenario.Space.ValuesOf(DecisionVariable.ReplacementAge), age =>
            age != Policy.Never && scenario.BreachesBeforeSimulation(policy with { ReplacementAge = age }).Length == 0
        );
        double[] ages = Spread(admissible, MostPoints, policy.ReplacementAge);
        List<CostCurve> curves = [];
        foreach (
            double limit in ages.Length < 2
                ? []
                : Spread(scenario.Space.ValuesOf(DecisionVariable.FailureLimit), MostCurves, policy.FailureLimit)
        )
        {
            var evaluations = sample.Evaluate(
                Array.ConvertAll(ages, age => policy with { ReplacementAge = age, FailureLimit = (int)limit })
            );
            curves.Add(
                new CostCurve(
                    (int)limit,
                    ages,
                    Array.ConvertAll(evaluations, evaluation => evaluation[Figure.CostRate])
                )
            );
        }

        return curves;
    }

    /// <summary>Every so many of the values, to leave about <paramref name="most"/>, and the one that must stay.</summary>
    private static double[] Spread(double[] values, int most, double kept)
    {
        int stride = (values.Length + most - 1) / most;
        List<double> spread = [];
        for (int i = 0; i < values.Length; i++)
        {
            if (i % stride == 0 || values[i] == kept)
                spread.Add(values[i]);
        }

        return [.. spread];
    }
}
