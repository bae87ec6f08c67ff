using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// A test of goodness of fit for complete times. Tables of its p assume known parameters and would flatter a fitted
/// model, so p comes from a parametric bootstrap, which refits samples drawn from the fit.
/// </summary>
internal static class AndersonDarling
{
    private const int Resamples = 199;

    // The statistic's distribution hardly changes beyond this size.
    private const int LargestResample = 100;

    // A share of 0 would have no logarithm.
    private const double SmallestShare = 1e-300;

    public static async Task<TestResult> TestAsync(
        Fit fit,
        ObservationSet observations,
        RandomStream random,
        Pipeline pipeline
    )
    {
        var model = new FailureModel(fit.Model);
        double observed = Statistic(model, [.. observations.Lives.Select(life => life.Lower)]);
        int size = Math.Min(observations.Lives.Length, LargestResample);
        double[] resampled = new double[Resamples];
        await pipeline.RunAsync(Resamples, Resample);

        int refitted = resampled.Count(statistic => !double.IsNaN(statistic));
        int asExtreme = resampled.Count(statistic => statistic >= observed);
        return new TestResult(observed, P: (1.0 + asExtreme) / (1 + refitted));

        void Resample(int i)
        {
            double[] times = DrawTimes(model, size, random.Split(i));
            resampled[i] = StatisticAfterRefit(fit, times, pipeline.Cancellation);
        }
    }

    private static double[] DrawTimes(FailureModel model, int count, RandomStream random)
    {
        double[] times = new double[count];
        for (int i = 0; i < count; i++)
            times[i] = model.Quantile(random.NextUniform());
        return times;
    }

    /// <summary>NaN if the family has no maximum on these times.</summary>
    private static double StatisticAfterRefit(Fit fit, double[] times, CancellationToken cancellation)
    {
        var search = new MaximumLikelihood(fit.Family, ObservationSet.OfDurations(times), cancellation);
        double[]? values = search.BestFrom(fit.Values);
        return values is null ? double.NaN : Statistic(fit.Family.ModelAt(values), times);
    }

    /// <summary>A², after sorting the times in place.</summary>
    private static double Statistic(FailureModel model, double[] times)
    {
        int count = times.Length;
        Array.Sort(times);
        double[] hazards = new double[count];
        model.CumulativeHazards(times, hazards);

        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            double logFailed = Math.Log(Math.Max(1 - Math.Exp(-hazards[i]), SmallestShare));
            double logSurvivingFromTop = -hazards[count - 1 - i];
            sum += ((2 * i) + 1) * (logFailed + logSurvivingFromTop);
        }

        return -count - (sum / count);
    }
}
