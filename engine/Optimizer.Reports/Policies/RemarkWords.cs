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
            RemarkKind.SparesCoverPlanned => "Fewer spares would not cover the horizon's planned replacements. "
                + "`limits.cover_planned: false` allows that.",
            RemarkKind.AgeNeverReached => $"The age of {Time(_policy.ReplacementAge)} is in effect never reached: "
                + "fewer than 1 unit in 100 lasts that long.",
            RemarkKind.AtLowerEdge => AtEdge(remark.Variable!, "lower"),
            RemarkKind.AtUpperEdge => AtEdge(remark.Variable!, "higher"),
            RemarkKind.BudgetBinds =>
                $"The budget allows no more spares, and {Numbers.Percent(1 - advice.Chosen[Figures.StockShare])} "
                    + "of replacements will find none in stock.",
            RemarkKind.NearAvailabilityLimit =>
                "The availability is so near its limit that the simulation cannot be sure it is met.",
            RemarkKind.SparesDoNotCoverPlanned => DoNotCover(),
            RemarkKind.DowntimeHasNoPrice => FreeDowntime(remark.Instead!),
            RemarkKind.ReplacementDoesNotPay => KeepForEver(),
            RemarkKind.HorizonIsShort => ShortHorizon(),
            _ => throw new ArgumentOutOfRangeException(nameof(remark)),
        };

    private string DoesNotPay()
    {
        if (advice.Has(RemarkKind.EarlierAgesExcluded))
            return "Planned replacement does not pay at the ages that the spares allow. An earlier one might.";
        if (!_policy.PlansReplacement && _policy.FailureLimit > 1)
            return "An age limit adds nothing: no age searched is cheaper than going by the failures alone.";
        if (!_policy.PlansReplacement)
            return "Planned replacement does not pay: no age searched is cheaper than waiting for the failure.";

        bool wasChosen = scenario.Space.ValuesOf(Variables.ReplacementAge).Length > 1;
        var unplanned = advice.Against(Baseline.Unplanned)!;
        string share = Numbers.Percent(-unplanned.Saving / advice.Chosen[Figures.CostRate], 1);
        string cost = unplanned is { IsClear: true, Saving: < 0 } ? $"{share} less" : "no more";
        return $"Planned replacement does not pay: the same policy without it costs {cost}."
            + (wasChosen ? " T is there for the sake of another objective or limit." : "");
    }

    private string EarlierAgesExcluded()
    {
        double earliest = scenario.EarliestCoveredAge(_policy);
        string excluded = earliest == Policy.Never ? "No age" : $"No age below {Time(earliest)}";
        return $"{excluded} is allowed: its planned replacements would need more spares than the budget or the range "
            + "of y allows. Raise that, or run again with `limits.cover_planned: false`.";
    }

    private string AtEdge(DecisionVariable variable, string direction) =>
        $"{variable.Symbol} = {PolicyText.Value(variable, _policy)} is on the edge of the searched range, "
        + $"and a {direction} value may be better. Widen `policies.{variable.Symbol}` to find out.";

    private string KeepForEver() =>
        "Replacement does not pay: the longer a unit is kept, the less it costs. T and m only show where the search "
        + $"stopped, with replacements down to {Numbers.Percent(Boundaries.ReplacementShare(advice.Chosen))} of the "
        + "cost. Check that repairs stay as cheap and as good as the scenario says, however old the unit.";

    private string DoNotCover()
    {
        string planned = Numbers.Count(scenario.PlannedReplacements(_policy), "planned replacement");
        string spares = Numbers.Count(_policy.Spares, "spare");
        return $"The horizon has room for {planned}, and the policy buys {spares}. The rest are priced as out of "
            + "stock, so order their parts in time. `limits.cover_planned: true` would require a spare for each, "
            + "whatever that costs.";
    }

    private string FreeDowntime(ReplacementEvaluation better)
    {
        var chosen = advice.Chosen;
        double extraCost = better[Figures.CostRate] - chosen[Figures.CostRate];
        double breakEven = extraCost / (better[Figures.Availability] - chosen[Figures.Availability]);
        string down = Numbers.Percent(1 - chosen[Figures.Availability]);
        return $"Downtime has no price here, and that is what makes this policy look cheap: the unit is down {down} "
            + $"of the time. If one {scenario.TimeUnit} down costs more than {Numbers.Rounded(breakEven, 2)}, "
            + $"{PolicyText.Symbols(scenario.Space, better.Policy)} is cheaper. Give that cost as `lost_production`.";
    }

    private string ShortHorizon()
    {
        string horizon = Time(scenario.Horizon!.Value);
        string life = Time(Numbers.Round(advice.Chosen.Detail.MeanAge!.Value, 2));
        return $"The horizon of {horizon} is shorter than the {life} or so that a unit stays. The costs are "
            + "means over many lives, and no forecast for the horizon: a new unit may well not be replaced within it.";
    }

    private string Time(double time) => TimeUnit.Describe(time, scenario.TimeUnit, digits: 6);
}
