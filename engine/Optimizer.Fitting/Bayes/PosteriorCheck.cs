namespace Optimizer.Fitting.Bayes;

/// <summary>How far one parameter's posterior can be trusted.</summary>
/// <param name="PriorShare">
/// The prior's chance between the posterior's limits, over their level. Near 1, the records taught nothing.
/// </param>
internal sealed record PosteriorCheck(Convergence Convergence, double PriorShare)
{
    private const double LargestPriorShare = 0.8;

    public bool RepeatsPrior => PriorShare > LargestPriorShare;
}
