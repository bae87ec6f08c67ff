using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fronts;
using Optimizer.Reports.Text;

namespace Optimizer.Reports.Policies;

/// <summary>What <c>check</c>, <c>run</c> and <c>evaluate</c> print about a scenario.</summary>
internal static class PolicySummary
{
    // A standard error no larger than this is only rounding, and the figure is exact.
    private const double RoundingError = 1e-15;

    public static List<string> OfCheck(Scenario scenario) =>
        [$"{scenario.Name} is valid.", "", .. TextLayout.Table(ScenarioWords.Inputs(scenario), textColumns: 2)];

    /// <param name="record">It has a recommendation.</param>
    public static List<string> OfRun(RunRecord record)
    {
        var scenario = record.Result.Scenario;
        var advice = record.Result.Advice!;
        var words = new AdviceWords(scenario, advice);

        List<string> lines = [.. TextLayout.Paragraph($"{scenario.Name}: {AdviceWords.Search(record.Result)}")];
        if (record.Fits is not null)
            lines.AddRange(scenario.Modes.SelectMany(DescribeModel));
        lines.Add("");
        lines.AddRange(TextLayout.Table(PolicyWords.Table(scenario, "", words.Alternatives)));
        lines.AddRange(record.Sweeps.SelectMany(DescribeSweep));
        lines.Add("");
        lines.Add($"Recommendation: {PolicyText.Symbols(scenario.Space, advice.Chosen.Policy)}");
        lines.AddRange(DescribeAdvice(words, record.Warnings.Count));
        return lines;
    }

    public static List<string> OfEvaluations(Scenario scenario, IEnumerable<Evaluation> evaluations)
    {
        List<string> lines = [$"{scenario.Name}: cost per {scenario.TimeUnit}, ± one standard error"];
        foreach (var evaluation in evaluations)
        {
            lines.Add("");
            lines.AddRange(OfPolicy(scenario, evaluation));
        }

        return lines;
    }

    /// <summary>It leads up to <see cref="OfPolicy"/> for the nearest policy.</summary>
    public static string Infeasible(Scenario scenario, Evaluation nearest)
    {
        string limits = string.Join(" or ", scenario.Breaches(nearest).Select(breach => "limits." + breach.Limit));
        return $"no feasible policy was found; relax {limits}, or widen `policies`. The nearest is:";
    }

    public static List<string> OfPolicy(Scenario scenario, Evaluation evaluation)
    {
        var rows = Figures.All.Select(figure => Row(figure, evaluation));
        var missed = scenario.Breaches(evaluation).Select(breach => "  Misses " + LimitWords.Describe(breach));
        return
        [
            PolicyText.Symbols(scenario.Space, evaluation.Policy),
            .. TextLayout.Table(rows, textColumns: 4),
            .. missed,
        ];
    }

    private static IEnumerable<string> DescribeModel(FailureMode mode)
    {
        string subject = mode.Name == FailureMode.Unnamed ? "Failure model" : $"Mode {mode.Name}";
        return TextLayout.Paragraph($"{subject}: {mode.Model}");
    }

    private static IEnumerable<string> DescribeSweep(SweepResult sweep) =>
        ["", $"The recommendation as {sweep.Key} changes:", .. TextLayout.Table(SweepTable.Rows(sweep))];

    private static List<string> DescribeAdvice(AdviceWords words, int warnings)
    {
        List<string> notes = [.. words.Remarks];
        if (warnings > 0)
            notes.Add($"It comes with {Numbers.Count(warnings, "warning")}, given above.");

        return
        [
            .. TextLayout.Paragraph(words.Action, "  "),
            .. words.Consequences.SelectMany(text => TextLayout.Paragraph(text, "  ")),
            .. notes.SelectMany(text => TextLayout.Paragraph(text, "  Note: ")),
            .. TextLayout.Paragraph($"{words.Rule} {AdviceWords.Certainty}", "  "),
        ];
    }

    private static string[] Row(Figure figure, Evaluation evaluation) =>
        [
            figure.Label,
            PolicyWords.Value(figure, evaluation[figure]),
            Margin(figure, evaluation.ErrorOf(figure)),
            PosteriorLimits(figure, evaluation.Spread),
        ];

    private static string Margin(Figure figure, double error)
    {
        if (error is not > RoundingError)
            return "";

        // The figures to be maximised are shares, which are shown as percentages.
        bool isShare = figure.Sign < 0;
        return isShare ? $"± {Numbers.Short(100 * error, 2)}%" : $"± {Numbers.Short(error, 2)}";
    }

    private static string PosteriorLimits(Figure figure, Spread? spread)
    {
        if (spread is null || !figure.IsSimulated)
            return "";

        string lower = PolicyWords.Value(figure, spread.Lower[figure.Index]);
        string upper = PolicyWords.Value(figure, spread.Upper[figure.Index]);
        return $"90% limits {lower} to {upper}";
    }
}
