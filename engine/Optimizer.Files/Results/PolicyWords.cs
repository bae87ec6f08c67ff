using Optimizer.Core.Policies;
using Optimizer.Files.Output;

namespace Optimizer.Files.Results;

/// <summary>Policies, figures and limits in words.</summary>
internal static class PolicyWords
{
    public static string Value(DecisionVariable variable, Policy policy) =>
        variable.Kind == VariableKind.Choice ? variable.Choices[(int)variable.Of(policy)]
        : variable.Of(policy) is var value && value == Policy.Never ? "never"
        : Numbers.Exact(value);

    /// <summary>"T=18, y=3, m=3".</summary>
    public static string Symbols(PolicySpace space, Policy policy) =>
        string.Join(", ", space.Axes.Select(axis => $"{axis.Variable.Symbol}={Value(axis.Variable, policy)}"));

    public static string Value(Figure figure, double value) =>
        figure == Figure.Availability ? Numbers.Percent(value, 3)
        : figure == Figure.StockShare ? Numbers.Percent(value)
        : Numbers.Short(value, figure == Figure.CostRate ? 5 : 4, keepsZeros: figure.IsSimulated);

    public static string[] Header(PolicySpace space, string corner) =>
        [
            corner,
            .. space.Axes.Select(axis => axis.Variable.Symbol),
            "Cost rate",
            "Failures",
            "Residual life",
            "Availability",
            "Investment",
        ];

    /// <summary>A policy's value for each axis of a table. Its own space may lack one, where a sweep has changed the scenario.</summary>
    public static IEnumerable<string> Values(PolicySpace table, PolicySpace own, Policy policy) =>
        table.Axes.Select(column =>
            own.Axes.FirstOrDefault(axis => axis.Variable.Symbol == column.Variable.Symbol) is { } axis
                ? Value(axis.Variable, policy)
                : ""
        );

    public static string[] Row(PolicySpace space, LabelledPolicy row, PolicySpace? own = null) =>
        [
            row.Label,
            .. Values(space, own ?? space, row.Evaluation.Policy),
            .. Figure.Objectives.Select(figure => Value(figure, row.Evaluation[figure])),
        ];

    public static string Describe(Breach breach) =>
        $"limits.{Json.Key(breach.Limit)}: "
        + breach.Limit switch
        {
            Limit.Budget =>
                $"the investment of {Numbers.Short(breach.Actual)} is above the budget of {Numbers.Short(breach.Required)}",
            Limit.MinAvailability =>
                $"availability is {Numbers.Percent(breach.Actual, 3)}, below the required {Numbers.Percent(breach.Required, 3)}",
            _ =>
                $"the horizon's planned replacements need {Numbers.Count(breach.Required, "spare")}, and the policy buys {Numbers.Short(breach.Actual)}",
        };
}

internal sealed record LabelledPolicy(string Label, Evaluation Evaluation);
