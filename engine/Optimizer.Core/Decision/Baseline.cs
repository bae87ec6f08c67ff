using Optimizer.Core.Policies;

namespace Optimizer.Core.Decision;

/// <summary>Something that a policy is compared with.</summary>
/// <param name="For">The rival of a given policy; null if the scenario has none.</param>
internal sealed record Baseline(int Index, string Key, Func<Scenario, Policy, Policy?> For)
{
    /// <summary>It keeps the policy's spares and repair option, so that the saving is not bought by a different investment.</summary>
    public static Baseline RunToFailure { get; } =
        new(0, "run_to_failure", (_, policy) =>
            Policy.RunToFailure with
            {
                Spares = policy.Spares,
                RepairOption = policy.RepairOption,
            }
        );

    public static Baseline Unplanned { get; } =
        new(1, "no_planned_replacement", (_, policy) => policy with { ReplacementAge = Policy.Never });

    public static Baseline Current { get; } = new(2, "current", (scenario, _) => scenario.Current);

    public static Baseline Unserviced { get; } =
        new(3, "no_servicing", (scenario, policy) =>
            scenario.Servicing is null ? null : policy with { ServiceInterval = Policy.Never }
        );

    public static Baseline[] All { get; } = [RunToFailure, Unplanned, Current, Unserviced];

    /// <summary>The policies and their rivals. A policy may be recommended without its T, so that form's rivals are included.</summary>
    public static List<Policy> WithRivals(Scenario scenario, IEnumerable<Policy> policies) =>
        [
            .. policies
                .SelectMany(policy => new[] { policy, Unplanned.For(scenario, policy)! })
                .Distinct()
                .SelectMany(policy => All.Select(baseline => baseline.For(scenario, policy)).Prepend(policy))
                .OfType<Policy>()
                .Distinct(),
        ];
}

/// <param name="Saving">By how much the recommended policy's cost rate is below the rival's.</param>
/// <param name="Error">Its standard error, the two sharing their paths.</param>
internal sealed record Comparison(Baseline Baseline, Evaluation Rival, double Saving, double Error)
{
    public bool IsClear => Math.Abs(Saving) > Evaluation.ErrorsFor95 * Error;
}
