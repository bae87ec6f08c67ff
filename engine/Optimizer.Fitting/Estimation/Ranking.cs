using MathNet.Numerics.Distributions;
using Optimizer.Contracts;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <summary>Compares maximum-likelihood fits to the same observations.</summary>
internal static class Ranking
{
    // Criteria are rounded, so that two names for one model keep their order whatever the last digits.
    private const int ComparedDecimals = 5;
    private const double LogLikelihoodTolerance = 1e-5;

    // By the usual rule, records cannot tell two models apart whose AICc differs by less than this.
    private const double TellingAiccDifference = 2;

    /// <summary>Best first by AICc, each tested against a fit that nests it. Bayesian fits keep their order.</summary>
    public static List<Fit> Of(List<Fit> fits)
    {
        if (fits.Exists(fit => fit.IsBayesian))
            return fits;

        var ranked = fits.OrderBy(fit => Math.Round(fit.Score!.Aicc, ComparedDecimals))
            .ThenBy(fit => Math.Round(fit.Score!.Aic, ComparedDecimals));
        return [.. ranked.Select(fit => fit with { RatioTest = RatioTestOf(fit, fits) })];
    }

    /// <summary>The other models that the records cannot tell from the best one.</summary>
    public static List<Fit> CloseRivals(List<Fit> ranked)
    {
        double worstAicc = ranked[0].Score!.Aicc + TellingAiccDifference;
        List<Fit> rivals = [];
        for (int i = 1; i < ranked.Count; i++)
        {
            var fit = ranked[i];
            bool isAlias = ranked.Take(i).Any(better => AreOneModel(better, fit));
            if (!isAlias && fit.Score!.Aicc < worstAicc)
                rivals.Add(fit);
        }

        return rivals;
    }

    /// <summary>Whether two fits are one model under two names, as a renewal process is its life model.</summary>
    private static bool AreOneModel(Fit one, Fit other) =>
        one.Family.Life == other.Family.Life
        && one.Family.HasRepairProcess != other.Family.HasRepairProcess
        && one.Score!.Parameters == other.Score!.Parameters
        && Math.Abs(one.Score.LogLikelihood - other.Score.LogLikelihood) < LogLikelihoodTolerance;

    /// <summary>Null if no other fit nests this one.</summary>
    private static LikelihoodRatioTest? RatioTestOf(Fit simple, List<Fit> fits)
    {
        var general = fits.Where(fit => Nests(fit.Family, simple.Family))
            .Where(fit => fit.Score!.Parameters > simple.Score!.Parameters)
            .MaxBy(fit => fit.Score!.LogLikelihood);
        if (general is null)
            return null;

        double statistic = Math.Max(0, 2 * (general.Score!.LogLikelihood - simple.Score!.LogLikelihood));
        int degrees = general.Score.Parameters - simple.Score.Parameters;
        double p = 1 - ChiSquared.CDF(degrees, statistic);
        return new LikelihoodRatioTest(general.Family.Label, statistic, degrees, p);
    }

    private static bool Nests(ModelFamily general, ModelFamily simple)
    {
        if (simple.HasRepairProcess)
            return general.Process == simple.Process && simple.IsSpecialCase && !general.IsSpecialCase;
        return !general.HasRepairProcess
            && general.Life.Plugin is LifeModelPlugin life
            && life.Generalizes.Contains(simple.Name);
    }
}
