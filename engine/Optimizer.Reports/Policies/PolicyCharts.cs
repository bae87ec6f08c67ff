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
    private readonly double _cost = chosen[Figures.CostRate];

    private string CostTitle => $"Cost per {scenario.TimeUnit}";

    public Html? CostParts()
    {
        double[] costs = chosen.Detail.CostParts;
        CostPart[] parts = [.. Enum.GetValues<CostPart>().Where(part => Math.Abs(costs[(int)part]) > 1e-6 * _cost)];
        if (parts.Length == 0)
            return null;

        double[] amounts = Array.ConvertAll(parts, part => costs[(int)part]);
        var shares = amounts.Select(amount => Numbers.Percent(amount / _cost, 0));
        var chart = new Chart(CostTitle, "").Bars(null, Array.ConvertAll(parts, Label), amounts, Chart.Main, shares);
        return page.Figure(
            "Where the cost comes from",
            $"{Numbers.Short(_cost)} per {scenario.TimeUnit} in all.",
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
        {
            double width = curve.FailureLimit == policy.FailureLimit ? 3.5 : 1.3;
            chart.Line($"m={curve.FailureLimit}", curve.Ages, curve.CostRates, Chart.Colour(i), width);
        }

        double[] ages = analysis.Curves[0].Ages;
        if (policy.PlansReplacement)
            chart.Points(null, [policy.ReplacementAge], [_cost], Chart.Accent, size: 11);
        else
            chart.Line(null, ages, ages.Select(_ => _cost), Chart.Accent, isDashed: true);

        // Very early replacement costs so much that it would flatten the part that matters.
        double[] costs = [_cost, .. analysis.Curves.SelectMany(curve => curve.CostRates)];
        double ceiling = 2.5 * _cost;
        if (costs.Max() > ceiling)
            chart.Y["range"] = Json.Numbers([0.85 * costs.Min(), ceiling]);
        string spares = scenario.Spares is null ? "" : $", with {Numbers.Count(policy.Spares, "spare")}";
        return page.Figure("Cost against replacement age", $"For each m{spares}. The recommendation is orange.", chart);
    }

    public Html? Replacements(PolicyAnalysis? analysis)
    {
        if (analysis is not { Replacements: { Length: > 0 } chances })
            return null;

        int fewest = Math.Max(0, Array.FindIndex(chances, chance => chance > 0));
        double[] counts = [.. Enumerable.Range(fewest, chances.Length - fewest).Select(count => (double)count)];
        var chart = new Chart("Replacements", "Chance")
            .PercentOnY()
            .CountsOnX(counts.Length)
            .Columns(counts, chances[fewest..]);
        double mean = chances.Select((chance, count) => chance * count).Sum();
        string horizon = TimeUnit.Describe(scenario.Horizon!.Value, scenario.TimeUnit);
        return page.Figure($"Replacements within {horizon}", $"{Numbers.Short(mean, 2)} on average.", chart);
    }

    public Html? StockOuts(PolicyAnalysis? analysis)
    {
        if (analysis is not { StockOuts: { Count: > 0 } all })
            return null;

        int bought = chosen.Policy.Spares;
        var chart = new Chart("Spares bought, y", "Chance")
            .PercentOnY()
            .CountsOnX(all[^1].Spares - all[0].Spares)
            .Columns([.. all.Select(each => (double)each.Spares)], all.Select(each => each.Chance), bought);
        string caption = all.FirstOrDefault(each => each.Spares == bought) is { } ours
            ? $"With {Numbers.Count(bought, "spare")}, {Numbers.Percent(ours.Chance)} of the simulated horizons need more."
            : "";
        return page.Figure("Chance of running out of spares", caption, chart);
    }

    public Html? Sensitivity(PolicyAnalysis? analysis)
    {
        if (analysis is not { Effects.Count: > 0 })
            return null;

        var effects = analysis.Effects.Take(MostEffects).ToList();
        string[] inputs = [.. effects.Select(effect => effect.Input)];
        string change = Numbers.Percent(Tornado.Change, 0);
        var chart = new Chart("Change in cost", "")
            .Bars($"{change} lower", inputs, effects.Select(effect => effect.Lower - _cost), Chart.Muted)
            .Bars($"{change} higher", inputs, effects.Select(effect => effect.Higher - _cost), Chart.Main);
        string caption =
            $"The recommended policy's cost per {scenario.TimeUnit} if one input is {change} off. "
            + "Check the ones on top first.";
        return page.Figure("Which inputs matter most", caption, chart);
    }

    public Html Sweep(SweepResult sweep)
    {
        bool hasDowntime = chosen[Figures.Availability] < 1;
        var other = hasDowntime ? Figures.Availability : Figures.Failures;
        var chart = new Chart(CostTitle, other.Label);
        foreach (var (i, point) in sweep.Points.Index())
        {
            var front = point.Result.Front;
            chart.Points(point.Value, Costs(front), front.Select(each => each[other]), Chart.Colour(i));
        }

        var picks = sweep.Points.Select(point => point.Result.Advice?.Chosen).OfType<ReplacementEvaluation>().ToList();
        chart.Points("Recommended", Costs(picks), picks.Select(each => each[other]), Chart.Accent, size: 11);
        var figure = page.Figure(
            $"The front as {sweep.Key} changes",
            "On the same random numbers. The table has the recommendation at each value.",
            hasDowntime ? chart.PercentOnY() : chart
        );
        return Html.Of($"{figure}{Html.Table(SweepTable.Rows(sweep))}");

        static IEnumerable<double> Costs(IEnumerable<ReplacementEvaluation> policies) =>
            policies.Select(each => each[Figures.CostRate]);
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
