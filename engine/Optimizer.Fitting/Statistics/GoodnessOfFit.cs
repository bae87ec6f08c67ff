using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// Anderson and Darling's test for complete times. Tables of its p assume known parameters and would flatter a fitted
/// model, so p comes from refitting samples drawn from the fit.
/// </summary>
internal static class GoodnessOfFit
{
    private const int Resamples = 199;

    // The statistic's distribution hardly changes beyond this size.
    private const int LargestResample = 100;

    public static async Task<TestResult> Test(
        Fit fit,
        ObservationSet observations,
        RandomStream random,
        Pipeline pipeline
    )
    {
        var model = new FailureModel(fit.Model);
        double observed = Statistic(model, [.. observations.Lives.Select(life => life.Lower)]);
        double[] resampled = new double[Resamples];
        await pipeline.RunAsync(Resamples, i =>
        {
            var stream = random.Split(i);
            double[] times =
            [
                .. observations.Lives.Take(LargestResample).Select(_ => model.Quantile(stream.NextUniform())),
            ];
            double[]? refitted = new MaximumLikelihood(
                fit.Family,
                ObservationSet.OfDurations(times),
                pipeline.Cancellation
            ).BestFrom(fit.Values);
            resampled[i] = refitted is null
                ? double.NaN
                : Statistic(new FailureModel(fit.Family.SpecOf(refitted)), times);
        });
        return new TestResult(
            observed,
            (1.0 + resampled.Count(each => each >= observed)) / (1 + resampled.Count(each => !double.IsNaN(each)))
        );
    }

    private static double Statistic(FailureModel model, double[] times)
    {
        Array.Sort(times);
        double[] hazards = new double[times.Length];
        model.CumulativeHazards(times, hazards);
        return -times.Length
            - hazards
                .Select(
                    (hazard, i) =>
                        ((2 * i) + 1) * (Math.Log(Math.Max(1 - Math.Exp(-hazard), 1e-300)) - hazards[^(i + 1)])
                )
                .Average();
    }
}
