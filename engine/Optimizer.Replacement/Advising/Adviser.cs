using Optimizer.Core.Decision;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

/// <summary>
/// Turns a front into advice. It simulates nothing, so it serves a saved result as well as a fresh one.
/// </summary>
/// <param name="judged">The evaluation of every rival that a <see cref="Baseline"/> names for the front.</param>
internal sealed class Adviser(Scenario scenario, IReadOnlyDictionary<Policy, ReplacementEvaluation> judged)
{
    private readonly double[] _ages = scenario.Space.ValuesOf(Variables.ReplacementAge);

    private bool CostDecidesAge => _ages.Length > 1 && scenario.PutsCostFirst;

    public Advice Advise(IReadOnlyList<ReplacementEvaluation> front)
    {
        var chosen = WithoutIdleAge(scenario.Rule.Choose(front, scenario, scenario.Search.Resolution));
        List<Remark> remarks = [];
        if (!chosen.Policy.PlansReplacement && CostDecidesAge)
            remarks.Add(new(RemarkKind.PlannedReplacementDoesNotPay));
        if (chosen.Policy.PlansReplacement && !AgePays(chosen))
            remarks.Add(
                new(IsAgeReached(chosen) ? RemarkKind.PlannedReplacementDoesNotPay : RemarkKind.AgeNeverReached)
            );
        remarks.AddRange(new Boundaries(scenario, chosen, front).Remarks(Compare(Baseline.Unplanned, chosen)!.Saving));
        remarks.AddRange(new Caveats(scenario, chosen, front).Remarks());

        return new Advice(
            chosen,
            [.. Baseline.All.Select(baseline => Compare(baseline, chosen)).OfType<Comparison>()],
            remarks,
            new Alternatives(scenario, chosen, front).All(),
            BestIn(Figures.CostRate),
            BestIn(Figures.Availability),
            BestIn(Figures.Investment)
        );

        ReplacementEvaluation BestIn(Figure figure) =>
            new PriorityRule([figure]).Choose([chosen, .. front], scenario, resolution: 0);
    }

    private static bool IsAgeReached(ReplacementEvaluation evaluation) =>
        evaluation.Detail.PlannedShare >= Boundaries.Negligible;

    /// <summary>
    /// Where planning saves nothing, the largest T searched is no optimum. The answer is then to plan nothing.
    /// </summary>
    private ReplacementEvaluation WithoutIdleAge(ReplacementEvaluation chosen)
    {
        var unplanned = Compare(Baseline.Unplanned, chosen)!.Rival;
        if (AgePays(chosen) || scenario.Breaches(unplanned).Length > 0)
            return chosen;

        // The user's own range has no room for never, and its age is a harmless backstop behind the m-th failure.
        bool offersNever = _ages[^1] == Policy.Never;
        if (!IsAgeReached(chosen) && !offersNever && chosen.Policy.FailureLimit > 1)
            return chosen;

        bool isIdleByAnyRule = !IsAgeReached(chosen) && offersNever && !scenario.Simulation.IsFirstVersion;
        return CostDecidesAge || isIdleByAnyRule ? unplanned : chosen;
    }

    private bool AgePays(ReplacementEvaluation evaluation)
    {
        var unplanned = Compare(Baseline.Unplanned, evaluation)!;
        bool differs = scenario.Simulation.IsFirstVersion ? unplanned.IsMeasurable : unplanned.IsClear;
        return differs && unplanned.Saving > 0;
    }

    private Comparison? Compare(Baseline baseline, ReplacementEvaluation ours)
    {
        if (baseline.For(scenario, ours.Policy) is not { } policy)
            return null;

        var rival = judged[policy];
        double saving = rival[Figures.CostRate] - ours[Figures.CostRate];
        var detail = ours.Detail;
        return new Comparison(
            baseline,
            rival,
            saving,
            detail.SavingErrors[baseline.Index],
            detail.SavingLimits?[baseline.Index]
        );
    }
}
