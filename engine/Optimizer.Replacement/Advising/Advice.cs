using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

internal enum RemarkKind
{
    PlannedReplacementDoesNotPay,
    AgeNeverReached,
    AtLowerEdge,
    AtUpperEdge,
    BudgetBinds,
    EarlierAgesExcluded,
    SparesCoverPlanned,
    NearAvailabilityLimit,
}

/// <summary>Something that a planner should know before acting on the recommendation.</summary>
internal sealed record Remark(RemarkKind Kind, DecisionVariable? Variable = null);

/// <param name="Saving">By how much the recommended policy's cost rate is below the rival's.</param>
/// <param name="Error">Its standard error, the two sharing their paths.</param>
internal sealed record Comparison(Baseline Baseline, ReplacementEvaluation Rival, double Saving, double Error)
{
    public bool IsClear => Math.Abs(Saving) > Evaluation.ErrorsFor95 * Error;
}

/// <summary>The recommended policy, what it is up against, and the front's extremes beside it.</summary>
internal sealed record Advice(
    ReplacementEvaluation Chosen,
    IReadOnlyList<Comparison> Comparisons,
    IReadOnlyList<Remark> Remarks,
    ReplacementEvaluation Cheapest,
    ReplacementEvaluation MostAvailable,
    ReplacementEvaluation LeastInvestment
)
{
    public bool Has(RemarkKind kind) => Remarks.Any(remark => remark.Kind == kind);
}
