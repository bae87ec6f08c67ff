using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Diagnostics;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Reports.Fits;

/// <summary>What a group's fits mean, for a reader with no statistics.</summary>
internal static class FitAdvice
{
    /// <summary>A few sentences, the most important first; none if no model was fitted.</summary>
    public static List<string> On(GroupAnalysis analysis, FitRecord record)
    {
        if (analysis.LeadingFit is not { } leading)
            return [];

        List<string> sentences = [OnWear(Wear.Of(analysis, record.Catalogue, record.Level))];
        if (RepairQuality.Of(analysis.RepairFit) is { } repairs)
            sentences.Add(OnRepairs(repairs, record.Level));
        sentences.Add(OnLife(leading, record));
        if (analysis.Failures.IsRanked && analysis.Failures.Fits.Count > 1)
            sentences.Add(OnRivals(analysis.Failures.Fits));
        return sentences;
    }

    private static string OnWear(Wear wear) =>
        wear.Verdict switch
        {
            WearVerdict.NotModelled => "This model has no wear by design, so it cannot say whether the unit wears out.",
            WearVerdict.WearsOut => $"It wears out: failures grow likelier with age ({HowSure(wear.RisingChance)}). "
                + "Planned replacement may pay.",
            WearVerdict.ImprovesWithAge =>
                $"It does not wear out: failures grow rarer with age ({HowSure(wear.FallingChance)}). "
                    + "Planned replacement will not pay; look for faults of installation or repair.",
            WearVerdict.ProbablyWearsOut =>
                $"It probably wears out ({HowSure(wear.RisingChance)}), but the records are too few to be certain.",
            _ => "The records do not show whether it wears out: "
                + $"the chance that it does is about {ToNearestFivePercent(wear.RisingChance)}.",
        };

    private static string HowSure(double chance) =>
        chance > 0.99 ? "more than 99% sure" : $"{Numbers.Percent(chance, 0)} sure";

    private static string ToNearestFivePercent(double chance) => Numbers.Percent(Math.Round(chance * 20) / 20, 0);

    private static string OnRepairs(RepairQuality repairs, double level)
    {
        var q = repairs.Q;
        string finding = repairs.Verdict switch
        {
            RepairVerdict.Unclear => "The records cannot tell how well repairs work",
            RepairVerdict.NearlyAsGoodAsNew => "A repair leaves the unit nearly as good as new",
            RepairVerdict.NearlyAsBadAsOld => "A repair leaves the unit nearly as it was",
            _ => $"A repair takes away about {Numbers.Percent(1 - q.Value, 0)} of the age it acts on",
        };
        string limits = $"from {FitWords.Limits(q, 2)} with {Numbers.Percent(level, 0)} certainty";
        return $"{finding} (q = {Numbers.Short(q.Value, 2)}, and {limits}).";
    }

    private static string OnLife(Fit fit, FitRecord record)
    {
        var b10 = LifeFigures.BLife(fit, 0.1, record.Level);
        var median = LifeFigures.BLife(fit, 0.5, record.Level);
        string b10Age = $"{TimeUnit.Describe(b10.Value, record.Unit, 3)} ({FitWords.Limits(b10, 3)})";
        string medianAge = $"{Numbers.Short(median.Value, 3)} ({FitWords.Limits(median, 3)})";
        return $"By the {NameInSentence(fit)} model, one new unit in ten fails by {b10Age}, and half by {medianAge}.";
    }

    private static string OnRivals(List<Fit> ranked)
    {
        string best = $"The best model is {NameInSentence(ranked[0])}";
        var rivals = Ranking.CloseRivals(ranked);
        if (rivals.Count == 0)
            return $"{best}.";
        return $"{best}, but the records cannot tell it from {string.Join(" or ", rivals.Select(NameInSentence))}.";
    }

    private static string NameInSentence(Fit fit) => fit.Family.Label.Replace(",", "");
}
