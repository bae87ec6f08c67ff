using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Estimation;

namespace Optimizer.Fitting.Diagnostics;

internal enum WearVerdict
{
    /// <summary>The model's hazard is constant whatever its parameters.</summary>
    NotModelled,
    WearsOut,
    ProbablyWearsOut,
    ImprovesWithAge,
    Unclear,
}

/// <summary>Whether a unit wears out, judged by the share of a fit's draws whose hazard rises with age.</summary>
/// <param name="RisingChance">The share of draws whose hazard is higher late in life than early.</param>
/// <param name="FallingChance">The share of draws whose hazard is lower.</param>
internal sealed record Wear(WearVerdict Verdict, double RisingChance, double FallingChance)
{
    // Late in life is when this share of units has failed, and early is a quarter of that age.
    private const double LateShare = 0.8;
    private const double LateOverEarly = 4;

    // Hazards that differ by no more than this share are equal but for rounding.
    private const double Tolerance = 1e-9;
    private const double ProbableChance = 0.8;

    /// <param name="analysis">It has at least one fit.</param>
    /// <param name="level">A verdict is sure if the two-sided limits at this level bear it out.</param>
    public static Wear Of(GroupAnalysis analysis, ModelCatalogue catalogue, double level)
    {
        var fit = FitToJudgeBy(analysis, catalogue);
        double late = Math.Min(
            new FailureModel(fit.Model).Quantile(LateShare),
            analysis.Failures.Observations.OldestAge
        );
        double early = late / LateOverEarly;
        double[] hazardRatios = fit.SortedDrawsOf(model => model.Hazard(late) / model.Hazard(early));
        double rising = hazardRatios.Count(ratio => ratio > 1 + Tolerance) / (double)hazardRatios.Length;
        double falling = hazardRatios.Count(ratio => ratio < 1 - Tolerance) / (double)hazardRatios.Length;
        return new Wear(VerdictOn(rising, falling, level), rising, falling);
    }

    /// <summary>The usual life model is preferred, since a hazard that rises and falls gives no plain answer.</summary>
    private static Fit FitToJudgeBy(GroupAnalysis analysis, ModelCatalogue catalogue)
    {
        if (analysis.RepairFit is { } repairFit)
            return repairFit;

        // Finding the usual life model loads every plugin, which a lone fit can do without.
        var fits = analysis.Failures.Fits;
        if (fits.Count == 1)
            return fits[0];

        var usualLife = ModelChoice.UsualLife(catalogue);
        return fits.Find(fit => fit.Family.Life == usualLife) ?? fits[0];
    }

    private static WearVerdict VerdictOn(double rising, double falling, double level)
    {
        double sureChance = (1 + level) / 2;
        if (rising + falling == 0)
            return WearVerdict.NotModelled;
        if (rising >= sureChance)
            return WearVerdict.WearsOut;
        if (falling >= sureChance)
            return WearVerdict.ImprovesWithAge;
        return rising > ProbableChance ? WearVerdict.ProbablyWearsOut : WearVerdict.Unclear;
    }
}
