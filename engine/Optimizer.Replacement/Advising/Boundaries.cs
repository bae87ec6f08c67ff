using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

/// <summary>The edges and limits that hold the chosen policy where it is.</summary>
internal sealed class Boundaries(Scenario scenario, ReplacementEvaluation chosen)
{
    /// <summary>What happens in a smaller share of cycles or replacements than this in effect never happens.</summary>
    public const double Negligible = 0.01;
    private readonly ReplacementPolicy _policy = chosen.Policy;

    private bool RunsOutOfSpares => 1 - chosen[Figures.StockShare] >= Negligible;

    private bool BudgetBinds =>
        RunsOutOfSpares && scenario.IsBarredBy(Limits.BudgetKey, _policy with { Spares = _policy.Spares + 1 });

    public IEnumerable<Remark> Remarks()
    {
        if (BudgetBinds)
            yield return new(RemarkKind.BudgetBinds);

        double earliest = scenario.EarliestCoveredAge(_policy);
        bool excludesAges = earliest > scenario.Space.ValuesOf(Variables.ReplacementAge)[0];
        if (excludesAges && (_policy.ReplacementAge == earliest || !_policy.PlansReplacement))
            yield return new(RemarkKind.EarlierAgesExcluded);

        var withOneSpareLess = _policy with { Spares = _policy.Spares - 1 };
        if (_policy.Spares > 0 && scenario.IsBarredBy(Limits.CoverPlannedKey, withOneSpareLess))
            yield return new(RemarkKind.SparesCoverPlanned);

        foreach (var (variable, values) in scenario.Space.Axes)
        {
            if (values.Length == 1 || variable.Kind == VariableKind.Choice)
                continue;
            double value = variable.Of(_policy);
            if (value == values[0] && value > variable.Least)
                yield return new(RemarkKind.AtLowerEdge, variable);
            if (value == values[^1] && value != Policy.Never && WouldMoreMatter(variable))
                yield return new(RemarkKind.AtUpperEdge, variable);
        }

        double margin = Evaluation.ErrorsFor95 * chosen.ErrorOf(Figures.Availability);
        if (scenario.Floor.IsMissedBy(chosen[Figures.Availability] - margin))
            yield return new(RemarkKind.NearAvailabilityLimit);
    }

    private bool WouldMoreMatter(DecisionVariable variable)
    {
        if (variable == Variables.ReplacementAge)
            return chosen.Detail.PlannedShare >= Negligible;
        if (variable == Variables.FailureLimit)
            return 1 - chosen.Detail.PlannedShare >= Negligible;
        if (variable == Variables.Spares)
            return RunsOutOfSpares && !BudgetBinds;
        return true;
    }
}
