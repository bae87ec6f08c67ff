using MathNet.Numerics.Statistics;

namespace Optimizer.Fitting.Bayes;

/// <summary>How far one parameter's posterior can be trusted.</summary>
/// <param name="PriorShare">The prior's chance between the posterior's limits, over their level. Near 1 the records taught nothing.</param>
internal sealed record ChainCheck(Prior Prior, double RHat, double EffectiveSize, double PriorShare)
{
    public const double WantedSize = 2000;

    public bool IsPoor => !(RHat <= 1.01 && EffectiveSize >= 400);

    public bool RepeatsPrior => PriorShare > 0.8;

    /// <summary>Split R-hat, and the effective sample size by Geyer's initial positive sequence.</summary>
    public static (double RHat, double EffectiveSize) Of(double[][] chains)
    {
        int length = chains[0].Length / 2;
        double[][] halves = [.. chains.SelectMany(chain => new[] { chain[..length], chain[^length..] })];
        double[] means = Array.ConvertAll(halves, ArrayStatistics.Mean);
        double within = halves.Average(ArrayStatistics.Variance),
            pooled = (within * (length - 1) / length) + ArrayStatistics.Variance(means);

        double time = -1;
        for (int lag = 0; lag + 1 < length && Correlation(lag) + Correlation(lag + 1) is var pair and > 0; lag += 2)
            time += 2 * pair;
        return (Math.Sqrt(pooled / within), within > 0 ? halves.Length * length / Math.Max(1, time) : 0);

        double Correlation(int lag)
        {
            double sum = 0;
            foreach (var (half, mean) in halves.Zip(means))
            {
                for (int i = lag; i < length; i++)
                    sum += (half[i] - mean) * (half[i - lag] - mean);
            }

            return 1 - ((within - (sum / (halves.Length * length))) / pooled);
        }
    }
}
