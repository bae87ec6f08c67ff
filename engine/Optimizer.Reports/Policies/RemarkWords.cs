using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;

namespace Optimizer.Reports.Policies;

/// <summary>The remarks on a recommendation, in words.</summary>
internal sealed class RemarkWords(Scenario scenario, Advice advice)
{
    private readonly ReplacementPolicy _policy = advice.Chosen.Policy;

    public string Describe(Remark remark) =>
        remark.Kind switch
        {
            RemarkKind.PlannedReplacementDoesNotPay => DoesNotPay(),
            RemarkKind.EarlierAgesExcluded => EarlierAgesExcluded(),
            RemarkKind.SparesCoverPlanned =>
                "Fewer spares would not cover the horizon's planned replacements, as `limits.cover_planned` requires.",
            RemarkKind.AgeNeverReached => $"The age of {Time(_policy.ReplacementAge)} is in effect never reached: "
                + "fewer than 1 unit in 100 lasts that long.",
            RemarkKind.AtLowerEdge => AtEdge(remark.Variable!, "lower"),
            RemarkKind.AtUpperEdge => AtEdge(remark.Variable!, "higher"),
            RemarkKind.BudgetBinds =>
                $"The budget allows no more spares, and {Numbers.Percent(1 - advice.Chosen[Figures.StockShare])} "
                    + "of replacements will find none in stock.",
            RemarkKind.NearAvailabilityLimit =>
                "The availability is so near its limit that the simulation cannot be sure it is met.",
            _ => throw new ArgumentOutOfRangeException(nameof(remark)),
        };

    private string DoesNotPay()
    {
        if (advice.Has(RemarkKind.EarlierAgesExcluded))
            return "Planned replacement does not pay at the ages that the spares allow. An earlier one might.";
        if (!_policy.PlansReplacement)
            return "Planned replacement does not pay: no age searched is cheaper than waiting for the failure.";

        bool wasChosen = scenario.Space.ValuesOf(Variables.ReplacementAge).Length > 1;
        return "Planned replacement does not pay: the same policy without it costs no more."
            + (wasChosen ? " T is there for the sake of another objective or limit." : "");
    }

    private string EarlierAgesExcluded()
    {
        double earliest = scenario.EarliestCoveredAge(_policy);
        string excluded = earliest == Policy.Never ? "No age" : $"No age below {Time(earliest)}";
        return $"{excluded} is allowed: its planned replacements would need more spares than `limits.budget` and "
            + "`policies.y` allow. Raise those, or set `limits.cover_planned` to false.";
    }

    private string AtEdge(DecisionVariable variable, string direction) =>
        $"{variable.Symbol} = {PolicyText.Value(variable, _policy)} is on the edge of the searched range, "
        + $"and a {direction} value may be better. Widen `policies.{variable.Symbol}` to find out.";

    private string Time(double time) => TimeUnit.Describe(time, scenario.TimeUnit, digits: 6);
}
