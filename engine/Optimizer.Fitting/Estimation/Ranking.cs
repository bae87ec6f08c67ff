using MathNet.Numerics.Distributions;
using Optimizer.Contracts;

namespace Optimizer.Fitting.Estimation;

internal static class Ranking
{
    /// <summary>Best first by AICc, each tested against the fit that holds it. Bayesian fits keep their order.</summary>
    public static List<Fit> Of(List<Fit> fits) =>
        fits.Exists(fit => fit.Score is null)
            ? fits
            :
            [
                // Rounded, so that two names for one model keep their order whatever the last digits.
                .. fits.OrderBy(fit => Math.Round(fit.Score!.Aicc, 5))
                    .ThenBy(fit => Math.Round(fit.Score!.Aic, 5))
                    .Select(fit => fit with { RatioTest = Test(fit, fits) }),
            ];

    /// <summary>The first of each set of fits that are one model under several names, as a renewal process is its life model.</summary>
    public static IEnumerable<Fit> Distinct(List<Fit> fits) =>
        fits.Where((fit, i) => !fits.Take(i).Any(earlier => AreSame(earlier, fit)));

    private static bool AreSame(Fit one, Fit other) =>
        one.Family.Life == other.Family.Life
        && (one.Family.Process is null) != (other.Family.Process is null)
        && one.Score!.Parameters == other.Score!.Parameters
        && Math.Abs(one.Score.LogLikelihood - other.Score.LogLikelihood) < 1e-5;

    private static RatioTest? Test(Fit simple, List<Fit> fits)
    {
        if (
            fits.Where(fit => Holds(fit, simple) && fit.Score!.Parameters > simple.Score!.Parameters)
                .MaxBy(fit => fit.Score!.LogLikelihood)
            is not { } general
        )
            return null;

        double statistic = Math.Max(0, 2 * (general.Score!.LogLikelihood - simple.Score!.LogLikelihood));
        int degrees = general.Score.Parameters - simple.Score.Parameters;
        return new RatioTest(general.Family.Label, statistic, degrees, 1 - ChiSquared.CDF(degrees, statistic));
    }

    private static bool Holds(Fit general, Fit simple) =>
        simple.Family.Process is null
            ? general.Family is { Process: null, Life.Plugin: LifeModelPlugin plugin }
                && plugin.Generalizes.Contains(simple.Family.Name)
            : simple.Family.IsSpecialCase
                && !general.Family.IsSpecialCase
                && general.Family.Process == simple.Family.Process;
}
