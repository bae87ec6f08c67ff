using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Fits;

/// <summary>The report of a fit: for each group the advice, then the evidence.</summary>
internal static class FitReport
{
    private const int MostUsedCharts = 6;

    public static ReportPage Of(FitRecord record)
    {
        var (result, unit) = (record.Result, record.Result.Records.TimeUnit);
        var page = new ReportPage("Fitted models", record.Name);
        var charts = new FitCharts(page, unit, result.Settings.Level);
        AddModes(page, ModeRanking.Of(result.Records), unit);
        foreach (var group in result.Groups)
        {
            var (fits, advice) = (group.Failures.Fits, record.AdviceOn(group).ToList());

            // Only a model that renews the unit describes the runs between stops.
            var lifeFits = fits.FindAll(fit => fit.Family.Process is null);
            page.Add(
                (result.Groups.Count > 1 ? group.Group.Name + ": " : "") + FitTables.Size(group, unit),
                advice.Count == 0
                    ? null
                    : Html.Of($"<p class=\"answer\">{advice[0]}</p>{advice.Skip(1).Select(Html.Paragraph)}"),
                Html.Notes(FitWarnings.Of(group, fits, unit)),
                fits is [{ Score: not null }, ..]
                    ? Html.Table(FitTables.Ranking(fits), textColumns: 2, stressesFirst: true)
                    : null,
                Html.Of(
                    $"{FitTables.Leading(group).Select(fit => Html.Table(FitTables.Estimates(fit, result.Settings.Level), textColumns: 2))}"
                ),
                Html.Of($"{FitTables.Findings(group, unit).Select(Html.Aside)}"),
                Html.Grid(
                    charts.Cumulative(group),
                    charts.Probability(group, lifeFits),
                    charts.Survival(group, lifeFits),
                    charts.Hazard(group, fits)
                ),
                Html.Grid(fits.SelectMany(fit => charts.Posterior(fit)))
            );
        }

        page.Add(
            "How the file was read",
            [.. result.Records.Reading.Select(Html.Paragraph), Html.Notes(result.Records.Warnings)]
        );
        page.Add(
            "Method",
            Html.Paragraph(
                result.Settings.Bayes is null
                    ? "Each model is fitted by maximum likelihood and ranked by AICc: lower is better, and a difference below 2 means little. "
                        + "A ratio test p below 0.05 says that the model is worse than the more general one that holds it."
                    : $"Each posterior is sampled by four adaptive chains from seed {result.Settings.Seed}. An R-hat up to 1.01 says that they agree."
            )
        );
        return page;
    }

    /// <summary>A section for another report: the one fit of each group that its scenario uses.</summary>
    public static void AddUsedFits(ReportPage page, FitRecord record)
    {
        var (groups, unit, level) = (
            record.Result.Groups,
            record.Result.Records.TimeUnit,
            record.Result.Settings.Level
        );
        var charts = new FitCharts(page, unit, level);
        var rows = groups.Select(group =>
            new[]
            {
                group.Group.Name,
                group.LeadingFit!.Family.Label,
                string.Join(
                    ", ",
                    group
                        .LeadingFit.Estimates.Where(each => !each.IsHeld)
                        .Select(each =>
                            $"{each.Name} {Numbers.Short(each.Value, 3)} ({Numbers.Short(each.Lower, 2)} to {Numbers.Short(each.Upper, 2)})"
                        )
                ),
                Numbers.Short(group.Failures.Observations.Failures),
            }
        );
        page.Add(
            "The fit behind it",
            Html.Paragraph(
                $"From {record.Name}, in {TimeUnit.Of(unit).Plural}. "
                    + (groups.Count == 1 ? string.Join(' ', record.AdviceOn(groups[0])) : "")
            ),
            Html.Table(
                [
                    ["Mode", "Model", $"Parameters, with {Numbers.Percent(level, 0)} limits", "Failures"],
                    .. rows,
                ],
                textColumns: 3
            ),
            Html.Grid(
                groups
                    .Where(group =>
                        groups.Count == 1 || group.Failures.Observations.Failures >= FitWarnings.FewFailures
                    )
                    .Take(MostUsedCharts)
                    .Select(group =>
                        charts.Cumulative(group, groups.Count > 1 ? group.Group.Name : null)
                        ?? charts.Survival(group, [group.LeadingFit!])
                    )
                    .Concat(groups.Count == 1 ? charts.Posterior(groups[0].LeadingFit!, withTraces: false) : [])
            )
        );
    }

    private static void AddModes(ReportPage page, List<ModeShare> modes, string unit)
    {
        if (modes.Count == 0)
            return;

        var longest = modes.OrderByDescending(mode => mode.Downtime).ToList();
        page.Add(
            "Which modes matter",
            Html.Of($"<p class=\"answer\">Most stops: {modes[0].Mode}. Most downtime: {longest[0].Mode}.</p>"),
            Html.Grid(
                page.Figure("By stops", "", Bars("Stops", modes, mode => mode.Stops, mode => mode.ShareOfStops)),
                page.Figure(
                    "By downtime",
                    "",
                    Bars(
                        $"Downtime ({TimeUnit.Of(unit).Plural})",
                        longest,
                        mode => mode.Downtime,
                        mode => mode.ShareOfDowntime
                    )
                )
            )
        );

        static Chart Bars(
            string title,
            List<ModeShare> ranked,
            Func<ModeShare, double> length,
            Func<ModeShare, double> share
        ) =>
            new Chart(title, "").Bars(
                null,
                [.. ranked.Select(mode => mode.Mode)],
                ranked.Select(length),
                Chart.Main,
                ranked.Select(mode => Numbers.Percent(share(mode), 0))
            );
    }
}
