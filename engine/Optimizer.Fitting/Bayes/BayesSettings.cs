namespace Optimizer.Fitting.Bayes;

/// <param name="Priors">By parameter name; the others get default ones.</param>
/// <param name="Inspected">Whether a failure is only known to lie within its run.</param>
/// <param name="Steps">Kept from each chain, and extended until the effective sample size is reached.</param>
internal sealed record BayesSettings(
    IReadOnlyDictionary<string, Prior> Priors,
    bool Inspected = false,
    int Steps = 4000
)
{
    public const int MaxSteps = 1_000_000;

    public static BayesSettings Default { get; } = new(new Dictionary<string, Prior>());
}
