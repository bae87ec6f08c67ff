using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fronts;
using Optimizer.Reports.Policies;
using Optimizer.Reports.Text;

namespace Optimizer.Cli.Display;

/// <summary>What <c>run</c> and <c>evaluate</c> print.</summary>
internal static class PolicySummary
{
    public static IEnumerable<string> OfRun(RunRecord record)
    {
        var scenario = record.Result.Scenario;
        var words = new AdviceWords(scenario, record.Result.Advice!);
        return
        [
            .. TextLayout.Paragraph($"{scenario.Name}: {AdviceWords.Search(record.Result)}"),
            .. scenario
                .Modes.Where(_ => record.Fits is not null)
                .SelectMany(mode =>
                    TextLayout.Paragraph(
                        $"{(mode.Name == FailureMode.Unnamed ? "Failure model" : "Mode " + mode.Name)}: {mode.Model}"
                    )
                ),
            "",
            .. TextLayout.Table(PolicyWords.Table(scenario, "", words.Alternatives)),
            .. record.Sweeps.SelectMany(sweep =>
                TextLayout
                    .Table(SweepTable.Rows(sweep))
                    .Prepend($"The recommendation as {sweep.Key} changes:")
                    .Prepend("")
            ),
            "",
            $"Recommendation: {PolicyText.Symbols(scenario.Space, record.Result.Advice!.Chosen.Policy)}",
            .. words.Consequences.Prepend(words.Action).SelectMany(text => TextLayout.Paragraph(text, "  ")),
            .. words
                .Remarks.Concat(
                    record.Warnings.Count == 0
                        ? []
                        : [$"It comes with {Numbers.Count(record.Warnings.Count, "warning")}, given above."]
                )
                .SelectMany(text => TextLayout.Paragraph(text, "  Note: ")),
            .. TextLayout.Paragraph($"{words.Rule} {AdviceWords.Certainty}", "  "),
        ];
    }

    public static IEnumerable<string> OfEvaluations(Scenario scenario, IEnumerable<Evaluation> evaluations) =>
        evaluations
            .SelectMany(evaluation => Describe(scenario, evaluation).Prepend(""))
            .Prepend($"{scenario.Name}: cost per {scenario.TimeUnit}, ± one standard error");

    public static void ReportInfeasible(Scenario scenario, Evaluation nearest, Terminal terminal)
    {
        var binding = scenario.Breaches(nearest).Select(breach => "limits." + breach.Limit);
        terminal.Error(
            $"no feasible policy was found; relax {string.Join(" or ", binding)}, or widen `policies`. The nearest is:"
        );
        foreach (string line in Describe(scenario, nearest))
            terminal.Note(line);
    }

    private static IEnumerable<string> Describe(Scenario scenario, Evaluation evaluation) =>
        [
            PolicyText.Symbols(scenario.Space, evaluation.Policy),
            .. TextLayout.Table(
                Figures.All.Select(figure =>
                    new[]
                    {
                        figure.Label,
                        PolicyWords.Value(figure, evaluation[figure]),
                        evaluation.ErrorOf(figure) is var error and > 1e-15
                            ? "± " + (figure.Sign < 0 ? Numbers.Short(100 * error, 2) + "%" : Numbers.Short(error, 2))
                            : "",
                        evaluation.Spread is { } spread && figure.IsSimulated
                            ? $"90% limits {PolicyWords.Value(figure, spread.Lower[figure.Index])} to {PolicyWords.Value(figure, spread.Upper[figure.Index])}"
                            : "",
                    }
                ),
                textColumns: 4
            ),
            .. scenario.Breaches(evaluation).Select(breach => "  Misses " + LimitWords.Describe(breach)),
        ];
}
