using Optimizer.Core.Models;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Statistics;

/// <summary>Figures of a new unit's life under a fit, with limits from its draws.</summary>
internal static class LifeFigures
{
    /// <summary>The age by which a share of new units has failed. For a share of 0.1 it is named b10.</summary>
    public static Estimate BLife(Fit fit, double share, double level)
    {
        string name = FormattableString.Invariant($"b{100 * share:G4}");
        return Of(fit, name, model => model.Quantile(share), level);
    }

    public static Estimate Reliability(Fit fit, double age, double level) =>
        Of(fit, "reliability", model => Math.Exp(-model.CumulativeHazard(age)), level);

    private static Estimate Of(Fit fit, string name, Func<FailureModel, double> figure, double level)
    {
        double value = figure(new FailureModel(fit.Model));
        var (lower, upper) = Intervals.EqualTailedAround(value, fit.SortedDrawsOf(figure), level);
        return new Estimate(name, value, lower, upper);
    }
}
