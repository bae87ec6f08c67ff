using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;

namespace Optimizer.Reports.Fronts;

internal sealed record LabelledPolicy(string Label, Evaluation Evaluation);

/// <summary>Any problem's figures, and rows of its policies, for reading.</summary>
internal static class PolicyWords
{
    public static string Value(Figure figure, double value) =>
        figure.IsShare
            ? Numbers.Percent(value, figure.Digits)
            : Numbers.Short(value, figure.Digits, keepsZeros: figure.IsSimulated);

    public static string Title(Figure figure, string timeUnit) =>
        figure.Title.Replace("{units}", TimeUnit.Of(timeUnit).Plural).Replace("{unit}", timeUnit);

    /// <summary>The figures that tables and charts show.</summary>
    public static IEnumerable<Figure> Shown(IProblem problem) => problem.Figures.Where(figure => figure.CanBeObjective);

    /// <param name="corner">The heading of the labels.</param>
    public static string[] Header(IProblem problem, string corner) =>
        [
            corner,
            .. problem.Space.Axes.Select(axis => axis.Variable.Symbol),
            .. Shown(problem).Select(figure => figure.Heading),
        ];

    /// <param name="own">The space that the policy is from, if that is not the problem's.</param>
    public static string[] Row(IProblem problem, LabelledPolicy row, PolicySpace? own = null) =>
        [
            row.Label,
            .. PolicyText.Values(problem.Space, own ?? problem.Space, row.Evaluation.Policy),
            .. Shown(problem).Select(figure => Value(figure, row.Evaluation[figure])),
        ];

    public static List<string[]> Table(IProblem problem, string corner, IEnumerable<LabelledPolicy> rows) =>
        [Header(problem, corner), .. rows.Select(row => Row(problem, row))];
}
