using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Optimizer.Fitting.Numerics;

/// <summary>Two-sided limits at a level such as 0.9.</summary>
internal static class Intervals
{
    /// <summary>How many standard errors a normal interval reaches to each side.</summary>
    public static double CriticalZ(double level) => Normal.InvCDF(0, 1, (1 + level) / 2);

    public static (double Lower, double Upper) EqualTailed(double[] sortedDraws, double level)
    {
        double lower = SortedArrayStatistics.Quantile(sortedDraws, (1 - level) / 2);
        double upper = SortedArrayStatistics.Quantile(sortedDraws, (1 + level) / 2);
        return (lower, upper);
    }

    /// <summary>Widened to reach the estimate, since with a parameter on its bound the draws lie to one side.</summary>
    public static (double Lower, double Upper) EqualTailedAround(double estimate, double[] sortedDraws, double level)
    {
        var (lower, upper) = EqualTailed(sortedDraws, level);
        return (Math.Min(estimate, lower), Math.Max(estimate, upper));
    }
}
