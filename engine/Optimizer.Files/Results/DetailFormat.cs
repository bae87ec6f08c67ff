using System.Text.Json.Nodes;
using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Results;

/// <summary>
/// Writes and reads back what lies behind a policy's figures. A result of the first release lacks some keys.
/// </summary>
internal static class DetailFormat
{
    private static readonly string[] PartKeys = Array.ConvertAll(Enum.GetValues<CostPart>(), part => Json.Key(part));

    public static JsonObject WriteCostParts(EvaluationDetail detail)
    {
        var json = new JsonObject();
        for (int i = 0; i < PartKeys.Length; i++)
            json[PartKeys[i]] = detail.CostParts[i];
        return json;
    }

    public static JsonObject AddTo(JsonObject policy, EvaluationDetail detail)
    {
        policy["planned_share"] = detail.PlannedShare;
        if (detail.MeanAge is { } age)
            policy["mean_age"] = age;
        policy["cost_parts"] = WriteCostParts(detail);
        policy["saving_se"] = ByBaseline(index => detail.SavingErrors[index]);
        if (detail.SavingLimits is { } limits)
        {
            policy["saving_p05"] = ByBaseline(index => limits[index].Lower);
            policy["saving_p95"] = ByBaseline(index => limits[index].Upper);
        }

        return policy;
    }

    public static EvaluationDetail Read(Section policy)
    {
        var parts = policy.Saved("cost_parts").Section();
        var errors = policy.Saved("saving_se").Section();
        double[] costParts = Array.ConvertAll(PartKeys, key =>
            Number(parts, key, key == PartKeys[(int)CostPart.LostProduction])
        );
        double[] savingErrors = Array.ConvertAll(Baseline.All, each =>
            Number(errors, each.Key, each == Baseline.BestUnplanned)
        );
        return new EvaluationDetail(policy.SavedNumber("planned_share"), costParts, savingErrors)
        {
            MeanAge = policy["mean_age"].Number(NumberRange.Any),
            SavingLimits = policy.Has("saving_p05") ? ReadLimits(policy) : null,
        };

        static double Number(Section section, string key, bool mayLack) =>
            mayLack && !section.Has(key) ? 0 : section.SavedNumber(key);
    }

    private static Interval[] ReadLimits(Section policy)
    {
        var lower = policy.Saved("saving_p05").Section();
        var upper = policy.Saved("saving_p95").Section();
        return Array.ConvertAll(Baseline.All, each => new Interval(
            lower.SavedNumber(each.Key),
            upper.SavedNumber(each.Key)
        ));
    }

    private static JsonObject ByBaseline(Func<int, double> valueAt) =>
        Json.Object(Baseline.All, baseline => baseline.Key, baseline => valueAt(baseline.Index));
}
