using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;

namespace Optimizer.Reports.Policies;

/// <summary>A scenario as it was understood, defaults included, for a person to check.</summary>
internal static class ScenarioWords
{
    public static string Describe(Duration duration, string unit) =>
        duration switch
        {
            { Mean: 0 } => "no time",
            FixedDuration => $"exactly {TimeUnit.Describe(duration.Mean, unit)}",
            ModelledDuration modelled => $"{TimeUnit.Describe(duration.Mean, unit)} on average, by {modelled.Spec}",
            _ => $"{TimeUnit.Describe(duration.Mean, unit)} on average",
        };

    /// <summary>Rows of a label and its value.</summary>
    public static List<string[]> Inputs(Scenario scenario)
    {
        string unit = scenario.TimeUnit;
        List<string[]> rows =
        [
            ["Time unit", unit],
        ];
        if (scenario.Horizon is { } horizon)
            rows.Add(["Horizon", TimeUnit.Describe(horizon, unit)]);
        foreach (var mode in scenario.Modes)
        {
            string draws = mode.Draws.IsEmpty
                ? ""
                : $"; uncertain, with {Numbers.Count(mode.Draws.Length, "draw")} of a posterior";
            bool isNamed = mode.Name != FailureMode.Unnamed;
            rows.Add([
                isNamed ? $"Mode {mode.Name}" : "Failure",
                $"{mode.Model}; mean first life {TimeUnit.Describe(new FailureModel(mode.Model).MeanLife, unit)}{draws}",
            ]);
            string also = string.Concat(
                mode.Also.Select(cross =>
                    $"; also acts on {scenario.Modes[cross.Mode].Name}"
                    + (cross.Effect.Q is { } q ? $" with q {Numbers.Exact(q)}" : "")
                )
            );
            if (
                mode.IsCritical
                || mode.RepairTime != Duration.None
                || mode.RepairCost != RepairCost.Free
                || also.Length > 0
            )
                rows.Add([
                    isNamed ? "  its repair" : "Repair",
                    mode.IsCritical
                        ? "none: it is critical"
                        : $"costs {Describe(mode.RepairCost)}; takes {Describe(mode.RepairTime, unit)}{also}",
                ]);
        }

        rows.AddRange(
            scenario.RepairOptions.Select(option => new[] { $"Option {option.Name}", Describe(option, unit) })
        );
        if (scenario.Servicing is var (work, effect))
            rows.Add([
                "Servicing",
                $"{Describe(work, unit)}; q {Numbers.Exact(effect.Q!.Value)}, Kijima {(int)effect.Kijima}",
            ]);
        AddReplacement("Planned replacement", scenario.Planned);
        AddReplacement("Corrective replacement", scenario.Corrective);
        if (scenario.Spares is { } spares)
            rows.Add([
                "Spares",
                $"{Numbers.Short(spares.UnitPrice)} each"
                    + (spares.OrderCost > 0 ? $", and {Numbers.Short(spares.OrderCost)} for the order" : ""),
            ]);
        rows.Add(["Limits", Describe(scenario.Limits, scenario.Spares is not null)]);
        rows.AddRange(
            scenario.Space.Axes.Select(axis =>
                new[] { $"{axis.Variable.Symbol} ({axis.Variable.Label.ToLowerInvariant()})", Describe(axis) }
            )
        );
        if (scenario.Current is { } current)
            rows.Add(["Current policy", PolicyText.Symbols(scenario.Space, current)]);
        rows.Add(["Objectives", string.Join(", ", scenario.Objectives.Select(objective => objective.Key))]);
        return rows;

        void AddReplacement(string label, ReplacementWork replacement)
        {
            rows.Add([label, Describe(replacement.InStock, unit)]);
            if (replacement.OutOfStock != replacement.InStock)
                rows.Add(["  when out of stock", Describe(replacement.OutOfStock, unit)]);
        }
    }

    private static string Describe(Work work, string unit) =>
        $"costs {Numbers.Short(work.Cost, 6)}; takes {Describe(work.Time, unit)}";

    private static string Describe(RepairOption option, string unit) =>
        string.Join(
            "; ",
            new[]
            {
                option.Q is { } q ? $"q {Numbers.Exact(q)}" : null,
                option.Cost is { } cost ? $"costs {Describe(cost)}" : null,
                option.Time is { } time ? $"takes {Describe(time, unit)}" : null,
                $"investment {Numbers.Short(option.Investment, 6)}",
            }.OfType<string>()
        );

    private static string Describe(RepairCost cost) =>
        cost switch
        {
            GrowingRepairCost formula =>
                $"{Numbers.Short(formula.Base, 6)} x (1 + {Numbers.Exact(formula.Growth)} n^{Numbers.Exact(formula.Power)}) the n-th time",
            ListedRepairCost list => string.Join(", then ", list.Costs.Select(each => Numbers.Short(each, 6))),
            _ => throw new ArgumentOutOfRangeException(nameof(cost)),
        };

    private static string Describe(Limits limits, bool hasSpares)
    {
        string?[] parts =
        [
            limits.Budget is { } budget ? $"budget {Numbers.Short(budget, 6)}" : null,
            limits.MinAvailability is { } least ? $"availability at least {Numbers.Short(100 * least, 8)}%" : null,
            limits.CoverPlanned && hasSpares ? "spares cover the planned replacements" : null,
        ];
        return string.Join("; ", parts.OfType<string>().DefaultIfEmpty("none"));
    }

    private static string Describe(Axis axis)
    {
        string[] values = [.. axis.Values.Select(value => PolicyText.Value(axis.Variable, value))];
        return values.Length <= 6
            ? string.Join(", ", values)
            : $"{values[0]}, {values[1]} ... {values[^2]}, {values[^1]} ({Numbers.Short(values.Length)} values)";
    }
}
