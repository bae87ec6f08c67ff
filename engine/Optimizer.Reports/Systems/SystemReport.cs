using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting.Statistics;
using Optimizer.Reports.Pages;
using Optimizer.Systems;
using Optimizer.Systems.Models;

namespace Optimizer.Reports.Systems;

/// <summary>The report of an assessment: what to work on, the diagram, the curves and the rankings.</summary>
internal static class SystemReport
{
    private const int MostRows = 25;
    private const int MostBars = 12;

    public static ReportPage Of(Assessment assessment, IEnumerable<string> warnings)
    {
        var (system, words) = (assessment.System, new AssessmentWords(assessment));
        var page = new ReportPage("System assessment", system.Name);
        var headlines = words.Headlines();
        page.Add(
            "Findings",
            words.Advice is { } advice ? Html.Of($"<p class=\"answer\">{advice}</p>") : null,
            Html.Tiles(
                headlines
                    .Take(4)
                    .Select(row =>
                        row[1].Split(" ± ") is [var value, var error]
                            ? Html.Tile(row[0], value, "± " + error)
                            : Html.Tile(row[0], row[1])
                    )
            ),
            Html.Facts(headlines.Skip(4)),
            Html.Notes(warnings),
            Html.Aside(words.Method)
        );
        page.Add(
            "Structure",
            new SystemDiagram(system, words.Ranking is [var first, _, ..] ? first.Component : null).ToHtml()
        );
        page.Add("Over the mission", assessment.Availability is null ? null : Html.Grid(Curves(page, assessment)));
        page.Add(
            "What matters most",
            [
                Ranking(page, assessment, words),
                .. words
                    .Tables(MostRows)
                    .Select(table => Html.Of($"<figure><h3>{table.Title}</h3>{Html.Table(table.Rows)}</figure>")),
            ]
        );
        return page;
    }

    private static IEnumerable<Html> Curves(ReportPage page, Assessment assessment)
    {
        var (times, availability) = (assessment.Times, assessment.Availability!);
        string title = $"Time ({TimeUnit.Of(assessment.System.TimeUnit).Plural})";
        yield return page.Figure(
            "Reliability",
            "The chance of no failure so far.",
            new Chart(title, "Reliability")
                .PercentOnY()
                .Line(null, times, assessment.Reliability!.Curve, Chart.Main, 2.5)
        );

        bool isSimulated = availability.Counts is not null;
        var chart = new Chart(title, "Availability")
            .PercentOnY()
            .Line("At that time", times, availability.Point.Select(each => each.Value), Chart.Muted)
            .Curve(
                "Mean so far",
                [
                    .. availability.Mean.Select(
                        (each, i) =>
                            new CurvePoint(
                                times[i],
                                each.Value,
                                each.Value - (2 * each.Error),
                                each.Value + (2 * each.Error)
                            )
                    ),
                ],
                Chart.Main,
                hasBand: isSimulated
            );
        if (assessment.System.Shutdowns.After < times[^1])
            chart.Line(
                "With planned stops",
                times,
                times.Select((_, step) => assessment.WithPlannedStops(step).Value),
                Chart.Accent,
                isDashed: true
            );
        yield return page.Figure("Availability", "The chance of being up.", chart);
    }

    private static Html? Ranking(ReportPage page, Assessment assessment, AssessmentWords words)
    {
        if (words.Ranking is [{ Criticality: > 0 }, _, ..])
        {
            var top = words.Ranking.Take(MostBars).ToList();
            var chart = new Chart("Criticality", "").Bars(
                null,
                [.. top.Select(each => words.NameOf(each.Component))],
                top.Select(each => each.Criticality),
                Chart.Main,
                top.Select(each => Numbers.Percent(each.Criticality))
            );
            return page.Figure(
                "Where to work first",
                $"By how much the system's {words.RankedBy} would fall if the component never failed.",
                chart
            );
        }

        var modes = assessment
            .Availability?.Counts?.Modes.OrderByDescending(mode => mode.Downtime.Value)
            .Take(MostBars)
            .ToList();
        return modes is not { Count: > 1 }
            ? null
            : page.Figure(
                "Where to work first",
                "Downtime per mission, by mode.",
                new Chart($"Downtime ({TimeUnit.Of(assessment.System.TimeUnit).Plural})", "").Bars(
                    null,
                    [.. modes.Select(words.NameOf)],
                    modes.Select(mode => mode.Downtime.Value),
                    Chart.Main
                )
            );
    }
}
