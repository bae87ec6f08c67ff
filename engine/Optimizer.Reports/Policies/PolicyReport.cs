using Optimizer.Core.Problems;
using Optimizer.Files.Output;
using Optimizer.Replacement;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Fronts;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>The report of a run: the answer first, then the evidence, then the inputs and method.</summary>
internal static class PolicyReport
{
    public static ReportPage Of(RunRecord record)
    {
        var (result, scenario, advice) = (record.Result, record.Result.Scenario, record.Result.Advice!);
        var words = new AdviceWords(scenario, advice);
        var page = new ReportPage("Replacement policy", scenario.Name);
        var charts = new PolicyCharts(page, scenario, advice.Chosen);

        page.Add(
            "Recommendation",
            Html.Of($"<p class=\"answer\">{words.Action}</p>"),
            Tiles(scenario, advice.Chosen, words),
            Html.Of($"{words.Consequences.Select(Html.Paragraph)}"),
            Html.Notes([.. words.Remarks, .. record.Warnings]),
            Html.Table(PolicyWords.Table(scenario, "Policy", words.Alternatives), stressesFirst: true),
            Html.Aside($"{words.Rule} {AdviceWords.Certainty} {Legend(scenario)}")
        );
        page.Add(
            "The trade-offs",
            new FrontExplorer(scenario, scenario.TimeUnit, result.Listed).AddTo(page, advice.Chosen)
        );
        if (record.Fits is { } fits)
            FitReport.AddUsedFits(page, fits);
        page.Add(
            "The recommended policy up close",
            Html.Grid(
                charts.CostParts(),
                charts.Curves(result.Analysis),
                charts.Replacements(result.Analysis),
                charts.StockOuts(result.Analysis)
            ),
            result.Analysis is null
                ? Html.Aside(
                    "The other charts need a simulation of this policy: `optimizer run` on this folder's result.json makes them."
                )
                : null
        );
        page.Add("Sensitivity", [charts.Tornado(result.Analysis), .. record.Sweeps.Select(charts.Sweep)]);
        page.Add("Inputs", Html.Facts(ScenarioWords.Inputs(scenario)));
        page.Add("Method", Method(result).Select(Html.Paragraph));
        return page;
    }

    private static Html Tiles(Scenario scenario, ReplacementEvaluation chosen, AdviceWords words)
    {
        // The headline is the saving on what is done today, or else the most modest one.
        var clear = words.Compared.Where(each => each.IsClear && each.Rival[Figures.CostRate] > 0).ToList();
        var comparison = clear.Find(each => each.Baseline == Baseline.Current) ?? clear.MinBy(each => each.Saving);
        return Html.Tiles(
            Html.Tile("Cost", Numbers.Short(chosen[Figures.CostRate]), $"per {scenario.TimeUnit}"),
            comparison is null
                ? null
                : Html.Tile(
                    comparison.Saving > 0 ? "Saving" : "Extra cost",
                    Numbers.Percent(Math.Abs(comparison.Saving) / comparison.Rival[Figures.CostRate]),
                    $"against {comparison.Baseline.Label.ToLowerInvariant()}"
                ),
            chosen[Figures.Availability] < 1
                ? Html.Tile("Availability", Numbers.Percent(chosen[Figures.Availability], 2), "of the time")
                : null,
            !scenario.HasInvestment
                ? null
                : Html.Tile(
                    "Investment",
                    Numbers.Short(chosen[Figures.Investment]),
                    Numbers.Count(chosen.Policy.Spares, "spare")
                )
        );
    }

    private static string Legend(Scenario scenario) =>
        string.Join(
            "; ",
            scenario.Space.Axes.Select(axis => $"{axis.Variable.Symbol}: {axis.Variable.Label.ToLowerInvariant()}")
        )
        + $". Failures are per unit installed, and residual life is what a planned replacement gives up. The time unit is the {scenario.TimeUnit}.";

    private static IEnumerable<string> Method(StudyResult result)
    {
        var (scenario, simulation) = (result.Scenario, result.Scenario.Simulation);
        yield return "A unit is followed from new through its failures and repairs until it is replaced, at age T or at its m-th failure. "
            + "Every policy was judged on the same simulated lives, so the differences between policies are far more exact than their own margins suggest.";
        yield return $"{AdviceWords.Search(result)} A policy is on the front if no other is as good in every objective and better in one; "
            + $"those within {Numbers.Exact(100 * scenario.Search.Resolution)}% of each other's figures are listed once.";
        if (scenario.HasPosterior)
            yield return $"The failure models are uncertain. Each figure was computed under each of {scenario.Draws} plausible sets of parameters, and then averaged.";
        yield return $"The search used {Numbers.Short(simulation.Horizons)} horizons. The figures come from {Numbers.Short(ConfirmingSample.HorizonsFor(scenario))} "
            + $"independent ones, so that no policy is flattered by a lucky sample. The seed was {simulation.Seed}. "
            + "The cost rate leaves out the investment, and includes lost production only as far as the costs given do.";
    }
}
