using MathNet.Numerics.Statistics;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Estimation;

/// <summary>A parameter or a derived figure, with its limits.</summary>
/// <param name="Value">The maximum-likelihood estimate, or the posterior median.</param>
internal sealed record Estimate(string Name, double Value, double Lower, double Upper)
{
    /// <summary>For a Bayesian fit, the posterior's standard deviation. Null for a parameter on its bound.</summary>
    public double? StandardError { get; init; }

    public bool IsHeld { get; private init; }

    /// <summary>Null unless the parameter has a posterior.</summary>
    public Prior? Prior { get; init; }

    /// <summary>Null unless the parameter was sampled by chains.</summary>
    public PosteriorCheck? Posterior { get; init; }

    public static Estimate Held(string name, double value) => new(name, value, value, value) { IsHeld = true };

    /// <summary>The median and equal-tailed limits of a posterior's draws.</summary>
    public static Estimate OfDraws(string name, double[] draws, double level)
    {
        double[] sorted = [.. draws];
        Array.Sort(sorted);
        var (lower, upper) = Intervals.EqualTailed(sorted, level);
        return new Estimate(name, SortedArrayStatistics.Median(sorted), lower, upper)
        {
            StandardError = ArrayStatistics.StandardDeviation(sorted),
        };
    }
}
