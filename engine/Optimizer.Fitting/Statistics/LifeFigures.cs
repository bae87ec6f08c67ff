using Optimizer.Core.Models;
using Optimizer.Fitting.Estimation;

namespace Optimizer.Fitting.Statistics;

/// <summary>Figures of a new unit's life under a fit, with limits from its draws.</summary>
internal static class LifeFigures
{
    public static Estimate BLife(Fit fit, double share, double level) =>
        Of(fit, FormattableString.Invariant($"b{100 * share:G4}"), model => model.Quantile(share), level);

    public static Estimate Reliability(Fit fit, double age, double level) =>
        Of(fit, "reliability", model => Math.Exp(-model.CumulativeHazard(age)), level);

    private static Estimate Of(Fit fit, string name, Func<FailureModel, double> figure, double level)
    {
        double value = figure(new FailureModel(fit.Model));
        var (lower, upper) = Fit.LimitsRound(value, fit.Spread(figure), level);
        return new Estimate(name, value, null, lower, upper);
    }
}
