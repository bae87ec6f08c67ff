using Optimizer.Reports.Fits;
using Optimizer.Reports.Fronts;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>
/// The report of a run: the answer first, then the alternatives and evidence, then the inputs and method.
/// </summary>
internal static class PolicyReport
{
    private const string NoAnalysis =
        "The other charts need a simulation of this policy. Running this folder's result.json makes them.";

    public static ReportPage Of(RunRecord record)
    {
        var result = record.Result;
        var scenario = result.Scenario;
        var analysis = result.Analysis;
        var advice = result.Advice!;
        var words = new AdviceWords(scenario, advice);
        var page = new ReportPage("Replacement policy", scenario.Name);
        var alternatives = new AlternativesTable(scenario, advice);
        var charts = new PolicyCharts(page, scenario, advice.Chosen);

        page.Add(
            "Recommendation",
            Html.Of($"<p class=\"answer\">{Html.Prose(words.Action)}</p>"),
            new HeadlineTiles(scenario, advice).ToHtml(),
            new CostCurveCharts(page, scenario, advice).Of(analysis),
            Html.Of($"{words.Consequences.Concat(words.OnLastSpare()).Select(Html.Paragraph)}"),
            Html.Notes([.. words.Remarks, .. record.Warnings])
        );
        page.Add(
            "Alternatives",
            Html.Table(alternatives.Rows(), stressesFirst: true),
            alternatives.Caveat is { } caveat ? Html.Notes([caveat]) : null,
            Html.Aside($"{words.Rule} {AdviceWords.Certainty} {MethodWords.Legend(scenario)}")
        );
        page.Add(
            "The whole front",
            new FrontExplorer(scenario, scenario.TimeUnit, result.Listed, advice.Chosen).AddTo(page),
            Html.Aside(MethodWords.FrontLegend)
        );
        if (record.Fits is { } fits)
            FitReport.AddUsedFits(page, fits);

        Html?[] closer = [charts.CostParts(), charts.Replacements(analysis), charts.StockOuts(analysis)];
        page.Add(
            "The recommended policy up close",
            Array.Exists(closer, chart => chart is not null) ? Html.Grid(closer) : null,
            analysis is null ? Html.Aside(NoAnalysis) : null
        );
        page.Add("Sensitivity", [charts.Sensitivity(analysis), .. record.Sweeps.Select(charts.Sweep)]);
        page.Add("Inputs", Html.Facts(ScenarioWords.Inputs(scenario)));
        page.Add("Method", MethodWords.Paragraphs(result).Select(Html.Paragraph));
        return page;
    }
}
