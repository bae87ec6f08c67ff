using System.Text.Json.Nodes;
using Optimizer.Core.Decision;
using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads and writes the <c>decision</c> section.</summary>
internal static class RuleFormat
{
    public static DecisionRule Read(Section section, ImmutableArray<Figure> objectives)
    {
        Field weights = section["weights"],
            priorities = section["priorities"];
        string? rule = section["rule"].Word("priorities", "weights", "max_min", "max-min")
            ?? (weights.IsPresent ? "weights" : null);
        foreach (
            var unused in new[] { rule == "weights" ? null : weights, rule is null or "priorities" ? null : priorities }
        )
        {
            if (unused is { IsPresent: true })
                unused.Fail($"this does not go with the rule `{rule}`; remove one of them");
        }

        return rule switch
        {
            "weights" => ReadWeights(
                section
                    .Required(
                        "weights",
                        "a weight for each objective that counts, as in { cost_rate: 2, availability: 1 }"
                    )
                    .Section()
            ),
            "max_min" or "max-min" => new MaxMinRule(),
            _ => SettingsReader.ReadObjectives(priorities) is { IsEmpty: false } order
                ? new PriorityRule(order)
                : Scenario.DefaultRule(objectives),
        };
    }

    public static JsonObject Write(DecisionRule rule) =>
        rule switch
        {
            PriorityRule priorities => new()
            {
                ["rule"] = "priorities",
                ["priorities"] = Json.Array(priorities.Order, figure => figure.Key),
            },
            WeightedRule weighted => new()
            {
                ["rule"] = "weights",
                ["weights"] = Json.Object(weighted.Weights, weight => weight.Figure.Key, weight => weight.Value),
            },
            _ => new() { ["rule"] = "max_min" },
        };

    private static WeightedRule ReadWeights(Section section)
    {
        ImmutableArray<Weight> weights =
        [
            .. Figures
                .Objectives.Select(figure => new Weight(
                    figure,
                    section[figure.Key].Number(NumberRange.NotNegative) ?? 0
                ))
                .Where(weight => weight.Value > 0),
        ];
        if (weights.IsEmpty && section.IsPresent)
            section.Fail("give at least one objective a weight above 0");
        return new WeightedRule(weights);
    }
}
