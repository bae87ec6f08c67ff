using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>The charts about the chosen policy. Each is null where the scenario gives it nothing to show.</summary>
internal sealed class PolicyCharts(ReportPage page, Scenario scenario, ReplacementEvaluation chosen)
{
    private const int MostEffects = 14;

    private string CostTitle => $"Cost per {scenario.TimeUnit}";

    private string Horizon => TimeUnit.Describe(scenario.Horizon!.Value, scenario.TimeUnit);

    public Html? CostParts()
    {
        double total = chosen[Figures.CostRate];
        double[] costs = chosen.Detail.CostParts;
        CostPart[] parts = [.. Enum.GetValues<CostPart>().Where(part => Math.Abs(costs[(int)part]) > 1e-6 * total)];
        var chart = new Chart(CostTitle, "").Bars(
            null,
            Array.ConvertAll(parts, Label),
            parts.Select(part => costs[(int)part]),
            Chart.Main,
            parts.Select(part => Numbers.Percent(costs[(int)part] / total, 0))
        );
        return parts.Length == 0
            ? null
            : page.Figure(
                "Where the cost comes from",
                $"{Numbers.Short(total)} per {scenario.TimeUnit} in all.",
                chart
            );
    }

    public Html? Curves(PolicyAnalysis? analysis)
    {
        if (analysis is not { Curves.Count: > 0 })
            return null;

        var policy = chosen.Policy;
        var chart = new Chart($"Replacement age T ({TimeUnit.Of(scenario.TimeUnit).Plural})", CostTitle).LegendBeside();
        foreach (var (i, curve) in analysis.Curves.Index())
            chart.Line(
                $"m={curve.FailureLimit}",
                curve.Ages,
                curve.CostRates,
                Chart.Colour(i),
                curve.FailureLimit == policy.FailureLimit ? 3.5 : 1.3
            );
        double[] costs = [chosen[Figures.CostRate], .. analysis.Curves.SelectMany(curve => curve.CostRates)];
        if (policy.ReplacementAge == Policy.Never)
            chart.Line(
                null,
                analysis.Curves[0].Ages,
                analysis.Curves[0].Ages.Select(_ => costs[0]),
                Chart.Accent,
                isDashed: true
            );
        else
            chart.Points(null, [policy.ReplacementAge], [costs[0]], Chart.Accent, size: 11);

        // Very early replacement costs so much that it would flatten the part that matters.
        double ceiling = 2.5 * costs[0];
        if (costs.Max() > ceiling)
            chart.Y["range"] = Json.Numbers([0.85 * costs.Min(), ceiling]);
        string spares = scenario.Spares is null ? "" : $", with {Numbers.Count(policy.Spares, "spare")}";
        return page.Figure("Cost against replacement age", $"For each m{spares}. The recommendation is orange.", chart);
    }

    public Html? Replacements(PolicyAnalysis? analysis)
    {
        if (analysis is not { Replacements: { Length: > 0 } chances })
            return null;

        int first = Math.Max(0, Array.FindIndex(chances, chance => chance > 0));
        var chart = new Chart("Replacements", "Chance")
            .PercentOnY()
            .CountsOnX(chances.Length - first)
            .Columns(
                [.. Enumerable.Range(first, chances.Length - first).Select(count => (double)count)],
                chances[first..]
            );
        return page.Figure(
            $"Replacements within {Horizon}",
            $"{Numbers.Short(chances.Select((chance, count) => chance * count).Sum(), 2)} on average.",
            chart
        );
    }

    public Html? StockOuts(PolicyAnalysis? analysis)
    {
        if (analysis is not { StockOuts: { Count: > 0 } all })
            return null;

        var chart = new Chart("Spares bought, y", "Chance")
            .PercentOnY()
            .CountsOnX(all[^1].Spares - all[0].Spares)
            .Columns(
                [.. all.Select(each => (double)each.Spares)],
                all.Select(each => each.Chance),
                chosen.Policy.Spares
            );
        string caption = all.FirstOrDefault(each => each.Spares == chosen.Policy.Spares) is { } ours
            ? $"With {Numbers.Count(ours.Spares, "spare")}, {Numbers.Percent(ours.Chance)} of the simulated horizons need more."
            : "";
        return page.Figure("Chance of running out of spares", caption, chart);
    }

    public Html? Tornado(PolicyAnalysis? analysis)
    {
        if (analysis is not { Effects.Count: > 0 })
            return null;

        var effects = analysis.Effects.Take(MostEffects).ToList();
        string[] inputs = [.. effects.Select(effect => effect.Input)];
        string change = Numbers.Percent(Replacement.Advising.Tornado.Change, 0);
        var chart = new Chart("Change in cost", "")
            .Bars(
                $"{change} lower",
                inputs,
                effects.Select(effect => effect.Lower - chosen[Figures.CostRate]),
                Chart.Muted
            )
            .Bars(
                $"{change} higher",
                inputs,
                effects.Select(effect => effect.Higher - chosen[Figures.CostRate]),
                Chart.Main
            );
        return page.Figure(
            "Which inputs matter most",
            $"The recommended policy's cost per {scenario.TimeUnit} if one input is {change} off. Check the ones on top first.",
            chart
        );
    }

    public Html Sweep(SweepResult sweep)
    {
        bool hasDowntime = chosen[Figures.Availability] < 1;
        var other = hasDowntime ? Figures.Availability : Figures.Failures;
        var chart = new Chart(CostTitle, other.Label);
        foreach (var (i, point) in sweep.Points.Index())
            chart.Points(
                point.Value,
                point.Result.Front.Select(each => each[Figures.CostRate]),
                point.Result.Front.Select(each => each[other]),
                Chart.Colour(i)
            );
        var picks = sweep.Points.Select(point => point.Result.Advice?.Chosen).OfType<Evaluation>().ToList();
        chart.Points(
            "Recommended",
            picks.Select(each => each[Figures.CostRate]),
            picks.Select(each => each[other]),
            Chart.Accent,
            size: 11
        );

        var figure = page.Figure(
            $"The front as {sweep.Key} changes",
            "On the same random numbers. The table has the recommendation at each value.",
            hasDowntime ? chart.PercentOnY() : chart
        );
        return Html.Of($"{figure}{Html.Table(SweepTable.Rows(sweep))}");
    }

    private static string Label(CostPart part) =>
        part switch
        {
            CostPart.PlannedReplacements => "Planned replacements",
            CostPart.CorrectiveReplacements => "Replacements on failure",
            CostPart.OutOfStock => "Extra when out of stock",
            _ => part.ToString(),
        };
}
