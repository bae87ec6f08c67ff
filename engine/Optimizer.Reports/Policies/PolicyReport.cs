using Optimizer.Files.Output;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Fronts;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>The report of a run: the answer first, then the evidence, then the inputs and method.</summary>
internal static class PolicyReport
{
    private const string NoAnalysis =
        "The other charts need a simulation of this policy: `optimizer run` on this folder's result.json makes them.";

    public static ReportPage Of(RunRecord record)
    {
        var result = record.Result;
        var scenario = result.Scenario;
        var analysis = result.Analysis;
        var chosen = result.Advice!.Chosen;
        var words = new AdviceWords(scenario, result.Advice);
        var page = new ReportPage("Replacement policy", scenario.Name);
        var charts = new PolicyCharts(page, scenario, chosen);

        page.Add(
            "Recommendation",
            Html.Of($"<p class=\"answer\">{words.Action}</p>"),
            Tiles(scenario, chosen, words),
            Html.Of($"{words.Consequences.Select(Html.Paragraph)}"),
            Html.Notes([.. words.Remarks, .. record.Warnings]),
            Html.Table(PolicyWords.Table(scenario, "Policy", words.Alternatives), stressesFirst: true),
            Html.Aside($"{words.Rule} {AdviceWords.Certainty} {MethodWords.Legend(scenario)}")
        );
        page.Add("The trade-offs", new FrontExplorer(scenario, scenario.TimeUnit, result.Listed).AddTo(page, chosen));
        if (record.Fits is { } fits)
            FitReport.AddUsedFits(page, fits);
        page.Add(
            "The recommended policy up close",
            Html.Grid(
                charts.CostParts(),
                charts.Curves(analysis),
                charts.Replacements(analysis),
                charts.StockOuts(analysis)
            ),
            analysis is null ? Html.Aside(NoAnalysis) : null
        );
        page.Add("Sensitivity", [charts.Sensitivity(analysis), .. record.Sweeps.Select(charts.Sweep)]);
        page.Add("Inputs", Html.Facts(ScenarioWords.Inputs(scenario)));
        page.Add("Method", MethodWords.Paragraphs(result).Select(Html.Paragraph));
        return page;
    }

    private static Html Tiles(Scenario scenario, ReplacementEvaluation chosen, AdviceWords words)
    {
        List<Html> tiles = [Html.Tile("Cost", Numbers.Short(chosen[Figures.CostRate]), $"per {scenario.TimeUnit}")];

        // The headline is the saving on what is done today, or else the most modest one.
        var clear = words.Compared.Where(each => each.IsClear && each.Rival[Figures.CostRate] > 0).ToList();
        var headline = clear.Find(each => each.Baseline == Baseline.Current) ?? clear.MinBy(each => each.Saving);
        if (headline is not null)
            tiles.Add(Tile(headline));
        if (chosen[Figures.Availability] < 1)
            tiles.Add(Html.Tile("Availability", Numbers.Percent(chosen[Figures.Availability], 2), "of the time"));
        if (scenario.HasInvestment)
        {
            string spares = Numbers.Count(chosen.Policy.Spares, "spare");
            tiles.Add(Html.Tile("Investment", Numbers.Short(chosen[Figures.Investment]), spares));
        }

        return Html.Tiles(tiles);
    }

    private static Html Tile(Comparison comparison) =>
        Html.Tile(
            comparison.Saving > 0 ? "Saving" : "Extra cost",
            Numbers.Percent(Math.Abs(comparison.Saving) / comparison.Rival[Figures.CostRate]),
            $"against {comparison.Baseline.Label.ToLowerInvariant()}"
        );
}
