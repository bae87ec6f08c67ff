using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;

namespace Optimizer.Reports.Fits;

/// <summary>The reasons to doubt a group's fits.</summary>
internal static class FitWarnings
{
    public const int FewFailures = 10;
    public const double WideQ = 0.7;
    public const double Significant = 0.05;

    /// <param name="fits">Those that the user sees or uses.</param>
    public static IEnumerable<string> Of(GroupAnalysis analysis, IReadOnlyList<Fit> fits, string unit)
    {
        var observations = analysis.Failures.Observations;
        if (observations.Failures is > 0 and < FewFailures)
            yield return $"{Numbers.Count(observations.Failures, "failure says", "failures say")} little: go by the limits, not the estimates.";
        if (observations.Failures == 0 && fits.Count > 0)
            yield return "There is no failure in the records: they only rule out short lives, and the rest is the prior.";
        if (observations is { ZeroTimes: > 0, HasTime: true })
        {
            yield return $"{Numbers.Count(observations.ZeroTimes, "failure")} came after no operating time at all, which no model allows. "
                + $"The fits use {TimeUnit.Describe(observations.StandInForZero, unit)}, half the shortest other time.";
        }

        if (analysis.Trend is { P: < Significant } trend && fits.Any(fit => fit.Family.Process is null))
        {
            yield return $"Failures come ever {(trend.Statistic > 0 ? "faster" : "slower")} (Laplace U = {Numbers.Short(trend.Statistic)}), so the gaps between them "
                + "are not independent lives. Do not trust a life model fitted to them; use a repair process.";
        }

        if (analysis.UnitsDiffer is { P: < Significant } differ)
            yield return $"The units differ (Kruskal-Wallis p = {Numbers.Short(differ.P, 2)}), and one model for all may suit none of them.";
        if (analysis.RepairTimesFit is { P: < Significant })
            yield return "No model describes the repair times well; their mean still holds.";

        foreach (var fit in fits)
        {
            foreach (var estimate in fit.Estimates)
            {
                if (estimate.Chains is { IsPoor: true } poor)
                    yield return $"{fit.Family.Label}: the chains have not settled for `{estimate.Name}` (R-hat {Numbers.Short(poor.RHat)}, effective size {Numbers.Short(poor.EffectiveSize, 2)}); raise --steps.";
                if (estimate.Chains is { RepeatsPrior: true })
                    yield return $"{fit.Family.Label}: the records say little about `{estimate.Name}`, so its answer mostly repeats the prior.";
            }
        }
    }

    /// <summary>Every warning of a result, each under its group's name where there are several.</summary>
    public static List<string> Of(FitResult result) =>
        [
            .. result.Records.Warnings,
            .. result.Groups.SelectMany(analysis =>
                Of(analysis, analysis.Failures.Fits, result.Records.TimeUnit)
                    .Select(warning => result.Groups.Count > 1 ? $"{analysis.Group.Name}: {warning}" : warning)
            ),
        ];
}
