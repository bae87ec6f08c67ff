using System.Text.Json.Nodes;
using Optimizer.Core.Decision;
using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Results;
using Optimizer.Files.Scenarios;

namespace Optimizer.Reports.Policies;

/// <summary>The JSON of <c>run</c>, <c>evaluate</c> and <c>check</c>.</summary>
internal static class ResultDocument
{
    public static JsonObject OfRun(RunRecord record)
    {
        var (result, scenario, space) = (record.Result, record.Result.Scenario, record.Result.Scenario.Space);
        var json = Start("run", scenario, record.Warnings);
        json["evaluations"] = result.Evaluations;
        json["complete"] = result.IsComplete;
        json["recommendation"] = result.Advice is null ? null : FrontTable.ToJson(space, result.Advice.Chosen);
        json["advice"] = result.Advice is null ? null : Write(scenario, result.Advice, record.Warnings);
        json["nearest"] = result.Nearest is null ? null : WithLimits(scenario, result.Nearest);
        json["analysis"] = result.Analysis is null ? null : AnalysisFormat.Write(result.Analysis);
        json["sweeps"] = Json.Array(record.Sweeps, SweepTable.ToJson);
        json["front"] = Json.Array(result.Front, evaluation => FrontTable.ToJson(space, evaluation));

        // What `choose` needs in order to advise on any policy of the front.
        var judged = Baseline
            .WithRivals(scenario, result.Front.Select(each => each.Policy))
            .ConvertAll(policy => result.Judged[policy]);
        json["rivals"] = Json.Array(judged.Except(result.Front), evaluation => FrontTable.ToJson(space, evaluation));
        json["details"] = Json.Array(judged, evaluation =>
            AnalysisFormat.AddDetail(ScenarioWriter.Write(space, evaluation.Policy), evaluation.Detail!)
        );
        return json.WithoutNulls();
    }

    public static JsonObject OfEvaluate(
        Scenario scenario,
        IEnumerable<Evaluation> evaluations,
        IEnumerable<string> warnings
    )
    {
        var json = Start("evaluate", scenario, warnings);
        json["policies"] = Json.Array(evaluations, evaluation => WithLimits(scenario, evaluation));
        return json;
    }

    public static JsonObject Start(string kind, Scenario scenario, IEnumerable<string> warnings)
    {
        var json = SavedFormat.Start(kind, scenario.Plugins);
        json["scenario"] = ScenarioWriter.Write(scenario);
        json["seed"] = scenario.Simulation.Seed;
        json["confirming_horizons"] = ConfirmingSample.HorizonsFor(scenario);
        json["warnings"] = Json.Texts(warnings);
        return json;
    }

    private static JsonObject Write(Scenario scenario, Advice advice, IEnumerable<string> warnings)
    {
        var words = new AdviceWords(scenario, advice);
        return new JsonObject
        {
            ["text"] = string.Join(' ', [words.Action, .. words.Consequences]),
            ["rule"] = words.Rule,
            ["remarks"] = Json.Array(advice.Remarks, remark => new JsonObject
                {
                    ["kind"] = Json.Key(remark.Kind),
                    ["variable"] = remark.Variable?.Symbol,
                    ["text"] = words.Describe(remark),
                }.WithoutNulls()),
            ["warnings"] = Json.Texts(warnings),
            ["cost_parts"] = AnalysisFormat.WriteCostParts(advice.Chosen.Detail!),
            ["comparisons"] = Json.Object(
                advice.Comparisons,
                comparison => comparison.Baseline.Key,
                comparison => new JsonObject
                {
                    ["policy"] = WithLimits(scenario, comparison.Rival),
                    ["saving"] = comparison.Saving,
                    ["saving_se"] = comparison.Error,
                }
            ),
            ["cheapest"] = FrontTable.ToJson(scenario.Space, advice.Cheapest),
            ["most_available"] = FrontTable.ToJson(scenario.Space, advice.MostAvailable),
            ["least_investment"] = FrontTable.ToJson(scenario.Space, advice.LeastInvestment),
        };
    }

    private static JsonObject WithLimits(Scenario scenario, Evaluation evaluation)
    {
        var json = FrontTable.ToJson(scenario.Space, evaluation);
        var breaches = scenario.Breaches(evaluation);
        json["feasible"] = breaches.Length == 0;
        json["limits_missed"] = Json.Array(breaches, breach => Json.Key(breach.Limit));
        return json;
    }
}
