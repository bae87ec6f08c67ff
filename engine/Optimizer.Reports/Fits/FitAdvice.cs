using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Reports.Fits;

/// <summary>What a group's fits mean, for a reader with no statistics.</summary>
/// <param name="usualLife">Wear is judged by this model where it was fitted, since a hazard that rises and then falls gives no plain answer.</param>
internal sealed class FitAdvice(GroupAnalysis analysis, FitResult result, Func<LoadedPlugin> usualLife)
{
    private readonly double _level = result.Settings.Level;

    public IEnumerable<string> Sentences()
    {
        var fits = analysis.Failures.Fits;
        if (fits.Count == 0)
            return [];

        var judge = analysis.RepairFit
            ?? (fits.Count > 1 ? fits.Find(fit => fit.Family.Life == usualLife()) : null)
            ?? fits[0];
        return new[]
        {
            Wear(judge),
            Repairs(analysis.RepairFit),
            Life(analysis.LeadingFit!),
            Rivals(fits),
        }.OfType<string>();
    }

    private static string Name(Fit fit) => fit.Family.Label.Replace(",", "");

    private static string? Rivals(List<Fit> fits)
    {
        if (fits is not [{ Score: { } best }, _, ..])
            return null;
        string[] close = [.. Ranking.Distinct(fits).Skip(1).Where(fit => fit.Score!.Aicc < best.Aicc + 2).Select(Name)];
        return $"The best model is {Name(fits[0])}"
            + (close.Length == 0 ? "." : $", but the records cannot tell it from {string.Join(" or ", close)}.");
    }

    private string Wear(Fit fit)
    {
        var model = new FailureModel(fit.Model);
        double oldest = analysis.Failures.Observations.Lives.Max(life => life.Survived ? life.Lower : life.Upper);
        double late = Math.Min(model.Quantile(0.8), oldest),
            early = late / 4;
        double[] ratios = fit.Spread(each => each.Hazard(late) / each.Hazard(early));
        double rising = ratios.Count(ratio => ratio > 1 + 1e-9) / (double)ratios.Length,
            falling = ratios.Count(ratio => ratio < 1 - 1e-9) / (double)ratios.Length;
        return rising + falling == 0 ? "This model has no wear by design, so it cannot say whether the unit wears out."
            : rising >= (1 + _level) / 2
                ? $"It wears out: failures grow likelier with age ({Sure(rising)}). Planned replacement may pay."
            : falling >= (1 + _level) / 2
                ? $"It does not wear out: failures grow rarer with age ({Sure(falling)}). Planned replacement will not pay; look for faults of installation or repair."
            : rising > 0.8 ? $"It probably wears out ({Sure(rising)}), but the records are too few to be certain."
            : $"The records do not show whether it wears out: the chance that it does is about {Numbers.Percent(Math.Round(rising * 20) / 20, 0)}.";

        static string Sure(double share) => share > 0.99 ? "more than 99% sure" : $"{Numbers.Percent(share, 0)} sure";
    }

    private string? Repairs(Fit? fit)
    {
        if (fit?.Estimates.FirstOrDefault(estimate => estimate is { Name: "q", IsHeld: false }) is not { } q)
            return null;
        string range =
            $"q = {Numbers.Short(q.Value, 2)}, and from {Numbers.Short(q.Lower, 2)} to {Numbers.Short(q.Upper, 2)} with {Numbers.Percent(_level, 0)} certainty";
        return q.Upper - q.Lower > FitWarnings.WideQ ? $"The records cannot tell how well repairs work ({range})."
            : q.Upper < 0.25 ? $"A repair leaves the unit nearly as good as new ({range})."
            : q.Lower > 0.75 ? $"A repair leaves the unit nearly as it was ({range})."
            : $"A repair takes away about {Numbers.Percent(1 - q.Value, 0)} of the age it acts on ({range}).";
    }

    private string Life(Fit fit)
    {
        var (early, median) = (LifeFigures.BLife(fit, 0.1, _level), LifeFigures.BLife(fit, 0.5, _level));
        return $"By the {Name(fit)} model, one new unit in ten fails by {TimeUnit.Describe(early.Value, result.Records.TimeUnit, 3)} ({Numbers.Short(early.Lower, 3)} to {Numbers.Short(early.Upper, 3)}), "
            + $"and half by {Numbers.Short(median.Value, 3)} ({Numbers.Short(median.Lower, 3)} to {Numbers.Short(median.Upper, 3)}).";
    }
}
