using Optimizer.Core.Policies;

namespace Optimizer.Core.Decision;

/// <summary>Turns a front into advice. It simulates nothing, so it serves a saved result as well as a fresh one.</summary>
internal static class Adviser
{
    /// <summary>What happens in fewer cycles or replacements than this in effect never happens.</summary>
    private const double Negligible = 0.01;

    /// <param name="rivals">The evaluation of every rival that a <see cref="Baseline"/> names for the front.</param>
    public static Advice Advise(
        Scenario scenario,
        IReadOnlyList<Evaluation> front,
        IReadOnlyDictionary<Policy, Evaluation> rivals
    )
    {
        var chosen = scenario.Rule.Choose(front, scenario.Objectives, scenario.Search.Resolution);
        var unplanned = Compare(Baseline.Unplanned, chosen)!;
        bool isReached = chosen.Detail!.PlannedShare >= Negligible;
        bool doesNotPay = unplanned.Saving <= Evaluation.ErrorsFor95 * unplanned.Error;
        double[] ages = scenario.Space.ValuesOf(DecisionVariable.ReplacementAge);

        // Where cost decides and planning saves none, the largest T searched is no optimum. The answer is to plan nothing.
        bool costDecidesAge =
            ages.Length > 1 && scenario.Rule is PriorityRule { Order: [var first, ..] } && first == Figure.CostRate;
        bool isHarmlessBackstop = !isReached && ages[^1] != Policy.Never && chosen.Policy.FailureLimit > 1;
        if (costDecidesAge && doesNotPay && !isHarmlessBackstop && scenario.Breaches(unplanned.Rival).Length == 0)
            chosen = unplanned.Rival;

        List<Remark> remarks = [];
        bool plansNothing = chosen.Policy.ReplacementAge == Policy.Never;
        if (plansNothing ? costDecidesAge : isReached && doesNotPay)
            remarks.Add(new(RemarkKind.PlannedReplacementDoesNotPay));
        if (!plansNothing && !isReached)
            remarks.Add(new(RemarkKind.AgeNeverReached));
        remarks.AddRange(Boundaries(scenario, chosen));

        return new Advice(
            chosen,
            [.. Baseline.All.Select(baseline => Compare(baseline, chosen)).OfType<Comparison>()],
            remarks,
            BestIn(Figure.CostRate),
            BestIn(Figure.Availability),
            BestIn(Figure.Investment)
        );

        Evaluation BestIn(Figure figure) =>
            new PriorityRule([figure]).Choose([chosen, .. front], scenario.Objectives, 0);

        Comparison? Compare(Baseline baseline, Evaluation ours) =>
            baseline.For(scenario, ours.Policy) is { } policy
                ? new Comparison(
                    baseline,
                    rivals[policy],
                    rivals[policy][Figure.CostRate] - ours[Figure.CostRate],
                    ours.Detail!.SavingErrors[baseline.Index]
                )
                : null;
    }

    /// <summary>The edges and limits that hold the chosen policy where it is.</summary>
    private static IEnumerable<Remark> Boundaries(Scenario scenario, Evaluation chosen)
    {
        var policy = chosen.Policy;
        bool runsOut = 1 - chosen[Figure.StockShare] >= Negligible;
        bool budgetBinds =
            runsOut
            && scenario
                .BreachesBeforeSimulation(policy with { Spares = policy.Spares + 1 })
                .Any(breach => breach.Limit == Limit.Budget);
        if (budgetBinds)
            yield return new(RemarkKind.BudgetBinds);

        double earliest = scenario.EarliestCoveredAge(policy);
        if (
            earliest > scenario.Space.ValuesOf(DecisionVariable.ReplacementAge)[0]
            && (policy.ReplacementAge == earliest || policy.ReplacementAge == Policy.Never)
        )
            yield return new(RemarkKind.EarlierAgesExcluded);
        if (
            policy.Spares > 0
            && scenario
                .BreachesBeforeSimulation(policy with { Spares = policy.Spares - 1 })
                .Any(breach => breach.Limit == Limit.CoverPlanned)
        )
            yield return new(RemarkKind.SparesCoverPlanned);

        foreach (
            var (variable, values) in scenario.Space.Axes.Where(axis =>
                axis.Values.Length > 1 && axis.Variable.Kind != VariableKind.Choice
            )
        )
        {
            double value = variable.Of(policy),
                planned = chosen.Detail!.PlannedShare;
            bool moreWouldMatter =
                variable == DecisionVariable.ReplacementAge ? planned >= Negligible
                : variable == DecisionVariable.FailureLimit ? 1 - planned >= Negligible
                : variable != DecisionVariable.Spares || (runsOut && !budgetBinds);
            if (value == values[0] && value > variable.Least)
                yield return new(RemarkKind.AtLowerEdge, variable);
            if (value == values[^1] && value != Policy.Never && moreWouldMatter)
                yield return new(RemarkKind.AtUpperEdge, variable);
        }

        if (
            chosen[Figure.Availability] - (Evaluation.ErrorsFor95 * chosen.ErrorOf(Figure.Availability))
            < scenario.Limits.MinAvailability
        )
            yield return new(RemarkKind.NearAvailabilityLimit);
    }
}
