using Optimizer.Core.Decision;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

/// <summary>Turns a front into advice. It simulates nothing, so it serves a saved result as well as a fresh one.</summary>
/// <param name="judged">The evaluation of every rival that a <see cref="Baseline"/> names for the front.</param>
internal sealed class Adviser(Scenario scenario, IReadOnlyDictionary<Policy, ReplacementEvaluation> judged)
{
    private readonly double[] _ages = scenario.Space.ValuesOf(Variables.ReplacementAge);

    private bool CostDecidesAge =>
        _ages.Length > 1 && scenario.Rule is PriorityRule rule && rule.Order[0] == Figures.CostRate;

    public Advice Advise(IReadOnlyList<ReplacementEvaluation> front)
    {
        var chosen = scenario.Rule.Choose(front, scenario, scenario.Search.Resolution);
        var unplanned = Compare(Baseline.Unplanned, chosen)!;
        bool isAgeReached = chosen.Detail.PlannedShare >= Boundaries.Negligible;
        bool agePays = unplanned.IsClear && unplanned.Saving > 0;

        // Where cost decides and planning saves none, the largest T searched is no optimum. The answer is to plan nothing.
        bool isHarmlessBackstop = !isAgeReached && _ages[^1] != Policy.Never && chosen.Policy.FailureLimit > 1;
        bool mayPlanNothing = scenario.Breaches(unplanned.Rival).Length == 0;
        if (CostDecidesAge && !agePays && !isHarmlessBackstop && mayPlanNothing)
            chosen = unplanned.Rival;

        List<Remark> remarks = [];
        bool isPlanned = chosen.Policy.PlansReplacement;
        if (isPlanned ? isAgeReached && !agePays : CostDecidesAge)
            remarks.Add(new(RemarkKind.PlannedReplacementDoesNotPay));
        if (isPlanned && !isAgeReached)
            remarks.Add(new(RemarkKind.AgeNeverReached));
        remarks.AddRange(new Boundaries(scenario, chosen).Remarks());

        return new Advice(
            chosen,
            [.. Baseline.All.Select(baseline => Compare(baseline, chosen)).OfType<Comparison>()],
            remarks,
            BestIn(Figures.CostRate),
            BestIn(Figures.Availability),
            BestIn(Figures.Investment)
        );

        ReplacementEvaluation BestIn(Figure figure) =>
            new PriorityRule([figure]).Choose([chosen, .. front], scenario, resolution: 0);
    }

    private Comparison? Compare(Baseline baseline, ReplacementEvaluation ours)
    {
        if (baseline.For(scenario, ours.Policy) is not { } policy)
            return null;

        var rival = judged[policy];
        double saving = rival[Figures.CostRate] - ours[Figures.CostRate];
        return new Comparison(baseline, rival, saving, ours.Detail.SavingErrors[baseline.Index]);
    }
}
