using Optimizer.Core.Problems;

namespace Optimizer.Core.Policies;

/// <param name="ReplacementAge">T: the age of planned replacement, or <see cref="Policy.Never"/>.</param>
/// <param name="Spares">y: units bought at the start of the horizon, or the position that a store is kept at.</param>
/// <param name="FailureLimit">m: the failure at which the unit is replaced instead of repaired.</param>
/// <param name="ServiceInterval">P: operating time between services, or <see cref="Policy.Never"/>.</param>
/// <param name="RepairOption">Its index among the scenario's repair options, if there are any.</param>
/// <param name="Lot">Q: a store orders whole multiples of this many units.</param>
internal sealed record ReplacementPolicy(
    double ReplacementAge,
    int Spares,
    int FailureLimit,
    double ServiceInterval = Policy.Never,
    int RepairOption = 0,
    int Lot = 1
) : Policy
{
    /// <summary>Replace at the first failure and plan nothing.</summary>
    public static ReplacementPolicy RunToFailure { get; } = new(Never, 0, 1);

    /// <summary>Fewer spares, then fewer repairs, then less planned work.</summary>
    public static IComparer<Policy> SimplestFirst { get; } =
        Comparer<Policy>.Create((first, second) => Compare((ReplacementPolicy)first, (ReplacementPolicy)second));

    public bool PlansReplacement => ReplacementAge != Never;

    public bool PlansServicing => ServiceInterval != Never;

    /// <summary>
    /// Only the decisions that failure paths depend on. Policies that agree in these share their paths.
    /// </summary>
    public ReplacementPolicy PathDecisions =>
        PlansServicing || RepairOption != 0 ? new(Never, 0, 1, ServiceInterval, RepairOption) : RunToFailure;

    private static int Compare(ReplacementPolicy first, ReplacementPolicy second)
    {
        if (first.Spares != second.Spares)
            return first.Spares - second.Spares;
        if (first.Lot != second.Lot)
            return first.Lot - second.Lot;
        if (first.FailureLimit != second.FailureLimit)
            return first.FailureLimit - second.FailureLimit;
        if (first.ServiceInterval != second.ServiceInterval)
            return second.ServiceInterval.CompareTo(first.ServiceInterval);
        if (first.ReplacementAge != second.ReplacementAge)
            return second.ReplacementAge.CompareTo(first.ReplacementAge);
        return first.RepairOption - second.RepairOption;
    }
}
