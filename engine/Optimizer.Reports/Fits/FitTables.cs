using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Reports.Fits;

/// <summary>A fit's tables and findings in words, for the console and the report alike. A table's first row is its header.</summary>
internal static class FitTables
{
    public static string Size(GroupAnalysis analysis, string unit)
    {
        var observations = analysis.Failures.Observations;
        return Numbers.Count(observations.Failures, "failure")
            + (
                observations.Units.Length == 0
                    ? $" among {Numbers.Count(observations.Size, "unit")}"
                    : $" of {Numbers.Count(observations.Units.Length, "unit")} in {TimeUnit.Describe(analysis.Group.Units.Sum(each => each.Runs.Sum(run => run.Length)), unit)}"
            );
    }

    public static string Parameters(Fit fit) =>
        string.Join(
            ", ",
            fit.Estimates.Where((estimate, i) => fit.Family.Slots[i].Parameter.Choices.Count == 0)
                .Select(estimate => $"{estimate.Name} {Numbers.Short(estimate.Value, 5)}")
        );

    public static List<string[]> Ranking(IEnumerable<Fit> fits) =>
        [
            ["Model", "Parameters", "Log-likelihood", "AICc", "BIC", "Ratio test p"],
            .. fits.Select(fit =>
                new[]
                {
                    fit.Family.Label,
                    Parameters(fit),
                    Numbers.Fixed(fit.Score!.LogLikelihood, 4),
                    Numbers.Fixed(fit.Score.Aicc, 2),
                    Numbers.Fixed(fit.Score.Bic, 2),
                    fit.RatioTest is { } test ? P(test.P) : "",
                }
            ),
        ];

    public static List<string[]> Estimates(Fit fit, double level)
    {
        bool isBayesian = fit.Score is null;
        string[] limits = [Numbers.Short(50 * (1 - level)) + "%", Numbers.Short(50 * (1 + level)) + "%"];
        return
        [
            isBayesian
                ? [fit.Family.Label, "Prior", "Median", .. limits, "R-hat", "Effective size"]
                : [fit.Family.Label, "", "Estimate", .. limits, "Standard error"],
            .. fit
                .Estimates.Where(estimate => !estimate.IsHeld)
                .Select(estimate =>
                    (string[])
                        [
                            estimate.Name,
                            estimate.Chains?.Prior.ToString() ?? "",
                            Numbers.Short(estimate.Value, isBayesian ? 4 : 5),
                            Numbers.Short(estimate.Lower),
                            Numbers.Short(estimate.Upper),
                            .. estimate.Chains is { } chains
                                ? [Numbers.Fixed(chains.RHat, 3), Numbers.Short(chains.EffectiveSize, 1)]
                                : new[] { estimate.Error is { } error ? Numbers.Short(error, 3) : "on its bound" },
                        ]
                ),
        ];
    }

    /// <summary>The fits whose parameters are shown with limits.</summary>
    public static IEnumerable<Fit> Leading(GroupAnalysis analysis) =>
        analysis.Failures.Fits.Where((fit, i) => i == 0 || fit.Score is null || fit == analysis.RepairFit);

    public static IEnumerable<string> Findings(GroupAnalysis analysis, string unit)
    {
        foreach (var same in analysis.Failures.Unfitted.GroupBy(each => each.Reason))
            yield return $"Not fitted ({string.Join("; ", same.Select(each => each.Family.Label))}): {same.Key}.";
        if (analysis.Trend is { } trend)
            yield return $"Trend: Laplace U = {Numbers.Short(trend.Statistic)}, p = {P(trend.P)}; {Verdict(trend, trend.Statistic > 0 ? "failures come ever faster" : "failures come ever slower", "no clear trend")}.";
        if (analysis.UnitsDiffer is { } differ)
            yield return $"Units: Kruskal-Wallis H = {Numbers.Short(differ.Statistic, 5)}, p = {P(differ.P)}; {Verdict(differ, "they differ", "they may be pooled")}.";
        if (analysis is { RepairTimes.Fits: [var best, ..], RepairTimesFit: { } fit })
        {
            yield return $"Repair times: {TimeUnit.Describe(analysis.Group.RepairTimes.Average(), unit, 3)} on average; best as {best.Family.Label} ({Parameters(best)}). "
                + $"Anderson-Darling p = {Numbers.Short(fit.P, 2)}; {Verdict(fit, "a poor fit", "it fits")}.";
        }
    }

    public static List<string[]> Modes(IEnumerable<ModeShare> ranking, string unit) =>
        [
            ["Mode", "Stops", "Share", $"Downtime ({TimeUnit.Of(unit).Plural})", "Share"],
            .. ranking.Select(mode =>
                new[]
                {
                    mode.Mode,
                    Numbers.Short(mode.Stops),
                    Numbers.Percent(mode.ShareOfStops),
                    Numbers.Fixed(mode.Downtime, 1),
                    Numbers.Percent(mode.ShareOfDowntime),
                }
            ),
        ];

    private static string P(double p) => p < 1e-4 ? "< 0.0001" : Numbers.Fixed(p, 4);

    private static string Verdict(TestResult test, string significant, string otherwise) =>
        test.P < FitWarnings.Significant ? significant : otherwise;
}
