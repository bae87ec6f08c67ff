using Optimizer.Core.Policies;

namespace Optimizer.Core.Decision;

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

/// <summary>The recommended policy, what it is up against, and the front's extremes beside it.</summary>
internal sealed record Advice(
    Evaluation Chosen,
    IReadOnlyList<Comparison> Comparisons,
    IReadOnlyList<Remark> Remarks,
    Evaluation Cheapest,
    Evaluation MostAvailable,
    Evaluation LeastInvestment
)
{
    public bool Has(RemarkKind kind) => Remarks.Any(remark => remark.Kind == kind);
}
