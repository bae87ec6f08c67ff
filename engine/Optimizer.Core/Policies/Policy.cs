namespace Optimizer.Core.Policies;

/// <param name="ReplacementAge">T: the age of planned replacement, or <see cref="Never"/>.</param>
/// <param name="Spares">y: units bought at the start of the horizon.</param>
/// <param name="FailureLimit">m: the failure at which the unit is replaced instead of repaired.</param>
/// <param name="ServiceInterval">P: operating time between services, or <see cref="Never"/>.</param>
/// <param name="RepairOption">Its place among the scenario's repair options, if there are any.</param>
internal sealed record Policy(
    double ReplacementAge,
    int Spares,
    int FailureLimit,
    double ServiceInterval = Policy.Never,
    int RepairOption = 0
)
{
    public const double Never = double.PositiveInfinity;

    /// <summary>Replace at the first failure and plan nothing.</summary>
    public static Policy RunToFailure { get; } = new(Never, 0, 1);

    /// <summary>Fewer spares, then fewer repairs, then less planned work.</summary>
    public static IComparer<Policy> SimplestFirst { get; } =
        Comparer<Policy>.Create(
            (a, b) =>
                a.Spares != b.Spares ? a.Spares - b.Spares
                : a.FailureLimit != b.FailureLimit ? a.FailureLimit - b.FailureLimit
                : a.ServiceInterval != b.ServiceInterval ? b.ServiceInterval.CompareTo(a.ServiceInterval)
                : a.ReplacementAge != b.ReplacementAge ? b.ReplacementAge.CompareTo(a.ReplacementAge)
                : a.RepairOption - b.RepairOption
        );

    /// <summary>Only the decisions that failure paths depend on. Policies that agree in these share their paths.</summary>
    public Policy PathDecisions =>
        ServiceInterval == Never && RepairOption == 0 ? RunToFailure : new(Never, 0, 1, ServiceInterval, RepairOption);
}
