using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Fits;

/// <summary>The charts that set a group's fits against its records. Each is null where it has nothing to show.</summary>
internal sealed class FitCharts(ReportPage page, string unit, double level)
{
    private const int MostModels = 4;
    private const int Bins = 30;
    private static readonly double[] PaperShares = [0.0001, 0.001, 0.01, 0.05, 0.1, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999];

    private string Units => TimeUnit.Of(unit).Plural;

    private string Band => $"{Numbers.Percent(level, 0)} limits";

    /// <summary>On these axes a power-law hazard is a straight line.</summary>
    public Html? Probability(GroupAnalysis analysis, List<Fit> fits)
    {
        var steps = analysis.Survival.KaplanMeier;
        if (steps.Count < 2 || fits.Count == 0)
            return null;

        // The middle of each step, which also keeps the last failure on the paper.
        double[] heights =
        [
            .. steps.Select((step, i) => Math.Log(-Math.Log((step.Value + (i == 0 ? 1 : steps[i - 1].Value)) / 2))),
        ];
        var chart = new Chart($"Age ({Units})", "Share failed")
            .LogOnX()
            .Points(null, steps.Select(step => step.Time), heights, Chart.Ink, size: 5);
        double[] ages =
        [
            .. Enumerable.Range(0, 61).Select(i => steps[0].Time * Math.Pow(steps[^1].Time / steps[0].Time, i / 60.0)),
        ];
        AddModels(chart, fits, ages, (model, age) => Math.Log(model.CumulativeHazard(age)));
        double[] shown = [.. heights.Where(double.IsFinite)];
        chart.Y["range"] = Json.Numbers([shown.Min() - 0.5, shown.Max() + 0.5]);
        chart.Y["tickvals"] = Json.Numbers(PaperShares.Select(share => Math.Log(-Math.Log(1 - share))));
        chart.Y["ticktext"] = Json.Texts(PaperShares.Select(share => Numbers.Exact(100 * share) + "%"));
        chart.Y["zeroline"] = false;
        return page.Figure("Probability plot", "A model fits where its line follows the points.", chart);
    }

    public Html? Survival(GroupAnalysis analysis, List<Fit> fits)
    {
        List<CurvePoint> steps = [new(0, 1, 1, 1), .. analysis.Survival.KaplanMeier];
        if (steps.Count < 2)
            return null;

        var chart = new Chart($"Age ({Units})", "Still working")
            .PercentOnY()
            .Curve("Records", steps, Chart.Ink, isStepped: true);
        AddModels(chart, fits, Grid(steps[^1].Time), (model, age) => Math.Exp(-model.CumulativeHazard(age)));
        string what = analysis.Group.Units.Length > 0 ? " of the runs between stops" : "";
        return page.Figure("Survival", $"Kaplan-Meier{what}, with {Band}.", chart);
    }

    public Html? Hazard(GroupAnalysis analysis, List<Fit> fits)
    {
        if (fits.Count == 0)
            return null;
        var chart = new Chart($"Age ({Units})", $"Failures per {unit}");
        chart.Y["rangemode"] = "tozero";
        AddModels(
            chart,
            fits,
            Grid(analysis.Failures.Observations.Lives.Max(life => life.Survived ? life.Lower : life.Upper))[1..],
            (model, age) => model.Hazard(age)
        );
        return page.Figure("Hazard of a new unit", "A rising line is wear.", chart);
    }

    public Html? Cumulative(GroupAnalysis analysis, string? mode = null)
    {
        if (analysis.MeanCumulative.Count == 0)
            return null;
        var chart = new Chart($"Operating time ({Units})", "Failures per unit");
        if (analysis.ExpectedFailures.Count > 0)
            chart.Curve(analysis.LeadingFit!.Family.Label, [new(0, 0, 0, 0), .. analysis.ExpectedFailures], Chart.Main);
        chart.Curve(
            "Records",
            [new(0, 0, 0, 0), .. analysis.MeanCumulative],
            Chart.Ink,
            isStepped: true,
            hasBand: analysis.Group.Units.Length > 1
        );
        return page.Figure(
            mode is null ? "Failures over time" : $"Failures over time: {mode}",
            $"Counted and expected, with {Band}.",
            chart
        );
    }

    public IEnumerable<Html> Posterior(Fit fit, bool withTraces = true)
    {
        foreach (var (i, estimate) in fit.Estimates.Index().Where(each => each.Item.Chains is not null))
        {
            double[] draws = [.. fit.Draws.Select(draw => draw[i]).Order()];
            double low = draws[draws.Length / 200],
                width = (draws[^(1 + (draws.Length / 100))] - low) / Bins;
            double[] middles = [.. Enumerable.Range(0, Bins).Select(bin => low + ((bin + 0.5) * width))];
            var chart = new Chart(estimate.Name, "Density")
                .Columns(
                    middles,
                    middles.Select(middle =>
                        draws.Count(draw => Math.Abs(draw - middle) <= width / 2) / (width * draws.Length)
                    )
                )
                .Line(
                    "Prior",
                    middles,
                    middles.Select(estimate.Chains!.Prior.Distribution!.Density),
                    Chart.Accent,
                    isDashed: true
                );
            yield return page.Figure(
                $"{fit.Family.Label}: posterior of {estimate.Name}",
                $"Median {Numbers.Short(estimate.Value)}; {Band} {Numbers.Short(estimate.Lower, 3)} to {Numbers.Short(estimate.Upper, 3)}.",
                chart
            );
            if (!withTraces)
                continue;

            var trace = new Chart("Draw (thinned)", estimate.Name);
            foreach (var (number, chain) in fit.Traces!.Index())
                trace.Line(
                    null,
                    chain.Select((_, step) => (double)step),
                    chain.Select(draw => draw[i]),
                    Chart.Colour(number),
                    width: 0.7
                );
            yield return page.Figure(
                $"Trace of {estimate.Name}",
                $"The chains should overlap. R-hat {Numbers.Fixed(estimate.Chains.RHat, 3)}.",
                trace
            );
        }
    }

    private static double[] Grid(double end) => [.. Enumerable.Range(0, 81).Select(i => end * i / 80)];

    private static void AddModels(Chart chart, List<Fit> fits, double[] ages, Func<FailureModel, double, double> height)
    {
        foreach (var (i, fit) in fits.Take(MostModels).Index())
        {
            var model = new FailureModel(fit.Model);
            chart.Line(
                fit.Family.Label,
                ages,
                ages.Select(age => height(model, age)),
                Chart.Colour(i),
                i == 0 ? 2.5 : 1.3
            );
        }
    }
}
