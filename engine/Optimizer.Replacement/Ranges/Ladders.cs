using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Ranges;

/// <summary>Reads and changes the values of a scenario's variables.</summary>
internal static class Ladders
{
    public static double Least(this Scenario scenario, DecisionVariable variable) =>
        scenario.Space.ValuesOf(variable)[0];

    public static double LargestFinite(this Scenario scenario, DecisionVariable variable) =>
        Array.FindLast(scenario.Space.ValuesOf(variable), double.IsFinite);

    public static Scenario Adding(this Scenario scenario, DecisionVariable variable, List<double> values) =>
        scenario.WithValues(variable, Axis.Ascending([.. scenario.Space.ValuesOf(variable), .. values]));

    /// <summary>Whole numbers in widening steps, up to and including the last.</summary>
    public static Scenario CountingUpTo(
        this Scenario scenario,
        DecisionVariable variable,
        double last,
        RoundTimes steps
    )
    {
        var counts = steps.Between(Math.Max(1, scenario.LargestFinite(variable)), last).ConvertAll(Math.Floor);
        return scenario.Adding(variable, [.. counts, last]);
    }

    public static Scenario DroppingBelow(this Scenario scenario, DecisionVariable variable, double least) =>
        scenario.WithValues(variable, Array.FindAll(scenario.Space.ValuesOf(variable), value => value >= least));

    private static Scenario WithValues(this Scenario scenario, DecisionVariable variable, double[] values)
    {
        var axes = scenario.Space.Axes.Select(axis => axis.Variable == variable ? axis with { Values = values } : axis);
        return scenario with { Space = scenario.Space with { Axes = [.. axes] } };
    }
}
