using Optimizer.Core.Models;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Statistics;

/// <summary>Figures of a new unit's life under a fit, with limits from its draws or else its profile.</summary>
internal static class LifeFigures
{
    /// <summary>The age by which a share of new units has failed. For a share of 0.1 it is named b10.</summary>
    public static Estimate BLife(Fit fit, double share, double level)
    {
        string name = FormattableString.Invariant($"b{100 * share:G4}");
        double age = new FailureModel(fit.Model).Quantile(share);
        var (lower, upper) = fit.SurvivalProfile is { IsNeeded: true } profile
            ? profile.LimitsOfAge(share, level)
            : Intervals.EqualTailedAround(age, fit.SortedDrawsOf(model => model.Quantile(share)), level);
        return new Estimate(name, age, lower, upper);
    }

    public static Estimate Reliability(Fit fit, double age, double level)
    {
        double reliability = ReliabilityOf(new FailureModel(fit.Model));
        var (lower, upper) = fit.SurvivalProfile is { IsNeeded: true } profile
            ? profile.LimitsOfReliability(age, level)
            : Intervals.EqualTailedAround(reliability, fit.SortedDrawsOf(ReliabilityOf), level);
        return new Estimate("reliability", reliability, lower, upper);

        double ReliabilityOf(FailureModel model) => Math.Exp(-model.CumulativeHazard(age));
    }
}
