using Optimizer.Core.Problems;

namespace Optimizer.Core.Policies;

/// <summary>Something that a policy is compared with.</summary>
/// <param name="Index">Its place in <see cref="All"/>.</param>
/// <param name="For">The rival of a given policy; null if the scenario has none.</param>
internal sealed record Baseline(
    int Index,
    string Key,
    string Label,
    Func<Scenario, ReplacementPolicy, ReplacementPolicy?> For
)
{
    /// <summary>
    /// It keeps the spares and the repair option, so that no saving is bought by a different investment.
    /// </summary>
    public static Baseline RunToFailure { get; } =
        new(0, "run_to_failure", "Run to failure", (_, policy) =>
            new ReplacementPolicy(Policy.Never, policy.Spares, 1, Policy.Never, policy.RepairOption)
        );

    public static Baseline Unplanned { get; } =
        new(1, "no_planned_replacement", "No planned replacement", (_, policy) => WithoutAge(policy));

    public static Baseline Current { get; } = new(2, "current", "Current policy", (scenario, _) => scenario.Current);

    public static Baseline Unserviced { get; } =
        new(3, "no_servicing", "No servicing", (scenario, policy) =>
            scenario.Servicing is null ? null : policy with { ServiceInterval = Policy.Never }
        );

    public static Baseline BestUnplanned { get; } =
        new(4, "best_unplanned", "Best without planning", (scenario, _) => scenario.BestUnplanned);

    public static Baseline[] All { get; } = [RunToFailure, Unplanned, Current, Unserviced, BestUnplanned];

    /// <summary>A policy may be recommended without its T, so that form's rivals are included.</summary>
    public static IEnumerable<ReplacementPolicy> RivalsOf(Scenario scenario, ReplacementPolicy policy) =>
        new[] { policy, WithoutAge(policy) }
            .SelectMany(form => scenario.Baselines.Select(baseline => baseline.For(scenario, form)))
            .OfType<ReplacementPolicy>();

    private static ReplacementPolicy WithoutAge(ReplacementPolicy policy) =>
        policy with
        {
            ReplacementAge = Policy.Never,
        };
}
