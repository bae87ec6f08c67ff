using System.Text.Json.Nodes;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Results;

/// <summary>Writes and reads back what a result holds beyond its front.</summary>
internal static class AnalysisFormat
{
    private static readonly CostPart[] Parts = Enum.GetValues<CostPart>();
    private static readonly string[] PartKeys = Array.ConvertAll(Parts, part => Json.Key(part));

    public static JsonObject WriteCostParts(EvaluationDetail detail)
    {
        var json = new JsonObject();
        for (int i = 0; i < PartKeys.Length; i++)
            json[PartKeys[i]] = detail.CostParts[i];
        return json;
    }

    public static JsonObject AddDetail(JsonObject policy, EvaluationDetail detail)
    {
        policy["planned_share"] = detail.PlannedShare;
        policy["cost_parts"] = WriteCostParts(detail);
        policy["saving_se"] = Json.Object(
            Baseline.All,
            baseline => baseline.Key,
            baseline => detail.SavingErrors[baseline.Index]
        );
        return policy;
    }

    public static EvaluationDetail ReadDetail(Section policy)
    {
        var parts = policy.Saved("cost_parts").Section();
        var errors = policy.Saved("saving_se").Section();
        return new EvaluationDetail(
            policy.SavedNumber("planned_share"),
            Array.ConvertAll(PartKeys, parts.SavedNumber),
            Array.ConvertAll(Baseline.All, baseline => errors.SavedNumber(baseline.Key))
        );
    }

    public static JsonObject Write(PolicyAnalysis analysis) =>
        new()
        {
            ["replacements"] = Json.Numbers(analysis.Replacements),
            ["stock_out"] = Json.Array(analysis.StockOuts, each => new JsonObject
            {
                ["y"] = each.Spares,
                ["chance"] = each.Chance,
            }),
            ["cost_curves"] = Json.Array(analysis.Curves, curve => new JsonObject
            {
                ["m"] = curve.FailureLimit,
                ["T"] = Json.Numbers(curve.Ages),
                ["cost_rate"] = Json.Numbers(curve.CostRates),
            }),
            ["tornado"] = Json.Array(analysis.Effects, effect => new JsonObject
            {
                ["input"] = effect.Input,
                ["lower"] = effect.Lower,
                ["higher"] = effect.Higher,
            }),
        };

    public static PolicyAnalysis? Read(Section section) =>
        !section.IsPresent
            ? null
            : new PolicyAnalysis(
                section.SavedNumbers("replacements"),
                section.SavedList("stock_out", each => new StockOut(
                    (int)each.SavedNumber("y"),
                    each.SavedNumber("chance")
                )),
                section.SavedList("cost_curves", each => new CostCurve(
                    (int)each.SavedNumber("m"),
                    each.SavedNumbers("T"),
                    each.SavedNumbers("cost_rate")
                )),
                section.SavedList("tornado", each => new InputEffect(
                    each.Saved("input").Text() ?? "",
                    each.SavedNumber("lower"),
                    each.SavedNumber("higher")
                ))
            );
}
