using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

internal sealed class MachineAdviser(
    MachineScenario scenario,
    IReadOnlyDictionary<Policy, ReplacementEvaluation> judged
) : Adviser(scenario, judged)
{
    private readonly MachineScenario _scenario = scenario;
    private readonly double[] _ages = scenario.Space.ValuesOf(Variables.ReplacementAge);

    protected override List<Remark> RemarksOn(ReplacementEvaluation chosen, IReadOnlyList<ReplacementEvaluation> front)
    {
        List<Remark> remarks = [];
        if (!chosen.Policy.PlansReplacement && CostDecidesAge)
            remarks.Add(new(RemarkKind.PlannedReplacementDoesNotPay));
        if (chosen.Policy.PlansReplacement && !AgePays(chosen))
            remarks.Add(
                new(IsAgeReached(chosen) ? RemarkKind.PlannedReplacementDoesNotPay : RemarkKind.AgeNeverReached)
            );
        remarks.AddRange(new Boundaries(_scenario, chosen, front).Remarks(Compare(Baseline.Unplanned, chosen)!.Saving));
        remarks.AddRange(new Caveats(_scenario, chosen, front).Remarks());
        return remarks;
    }

    private static bool IsAgeReached(ReplacementEvaluation evaluation) =>
        evaluation.Detail.PlannedShare >= EvaluationDetail.Negligible;

    protected override ReplacementEvaluation WithoutIdleAge(ReplacementEvaluation chosen)
    {
        var unplanned = Compare(Baseline.Unplanned, chosen)!.Rival;
        if (AgePays(chosen) || _scenario.Breaches(unplanned).Length > 0)
            return chosen;

        // The user's own range has no room for never, and its age is a harmless backstop behind the m-th failure.
        bool offersNever = _ages[^1] == Policy.Never;
        if (!IsAgeReached(chosen) && !offersNever && chosen.Policy.FailureLimit > 1)
            return chosen;

        bool isIdleByAnyRule = !IsAgeReached(chosen) && offersNever && !_scenario.Simulation.IsFirstVersion;
        return CostDecidesAge || isIdleByAnyRule ? unplanned : chosen;
    }

    private bool AgePays(ReplacementEvaluation evaluation)
    {
        var unplanned = Compare(Baseline.Unplanned, evaluation)!;
        bool differs = _scenario.Simulation.IsFirstVersion ? unplanned.IsMeasurable : unplanned.IsClear;
        return differs && unplanned.Saving > 0;
    }
}
