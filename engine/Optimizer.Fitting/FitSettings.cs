using Optimizer.Fitting.Bayes;

namespace Optimizer.Fitting;

/// <param name="Bayes">Null for maximum likelihood.</param>
/// <param name="Level">Of every pair of limits.</param>
internal sealed record FitSettings(ModelChoice Models, BayesSettings? Bayes = null, double Level = 0.9, long Seed = 1)
{
    public bool IsBayesian => Bayes is not null;
}
