using System.Text.Json.Nodes;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Systems;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Reports.Systems;

/// <summary>The JSON of <c>assess</c>. A key that does not apply is left out.</summary>
internal static class AssessmentDocument
{
    public const string FileName = "assessment.json";

    public static JsonObject Of(Assessment assessment, IEnumerable<string> warnings)
    {
        var (system, words) = (assessment.System, new AssessmentWords(assessment));
        var json = SavedFormat.Start("assess", system.Plugins);
        (json["name"], json["time_unit"], json["mission"]) = (system.Name, system.TimeUnit, system.Mission);
        (json["warnings"], json["advice"]) = (Json.Texts(warnings), words.Advice);
        json["method"] = assessment.Availability?.Method switch
        {
            AvailabilityMethod.Simulation => "simulation",
            AvailabilityMethod.EquivalentChain => "approximate",
            _ => "exact",
        };
        json["reliability"] = assessment.Reliability?.AtMission ?? 1 - assessment.Structure!.Probability;
        (json["median_life"], json["mean_life"]) = (
            Json.Number(assessment.Reliability?.MedianLife),
            Json.Number(assessment.Reliability?.MeanLife)
        );
        if (assessment.Availability is { } availability)
            AddAvailability(json, assessment, availability);
        if (assessment.Structure is { } structure)
        {
            (json["top_probability"], json["minimal_cut_sets"]) = (
                structure.Probability,
                Json.Number(structure.CutSetCount)
            );
            json["cut_sets"] = Json.Array(structure.Likeliest, set => new JsonObject
            {
                ["components"] = Json.Texts(set.Components.Select(words.NameOf)),
                ["probability"] = set.Probability,
                ["share"] = Json.Number(set.Share),
            });
            json["importance"] = Write(structure.Importance, words);
            json["downtime_importance"] = assessment.DowntimeImportance is { } ranking ? Write(ranking, words) : null;
        }

        return json.WithoutNulls();
    }

    private static void AddAvailability(JsonObject json, Assessment assessment, AvailabilityResult availability)
    {
        var system = assessment.System;
        Measured[] withStops = [.. assessment.Times.Select((_, step) => assessment.WithPlannedStops(step))];
        Add(json, "availability", availability.Mean[^1]);
        Add(json, "availability_with_planned_stops", withStops[^1]);
        json["steady_availability"] = availability.Steady;
        json["blocks"] = Json.Array(availability.Blocks, block => new JsonObject
        {
            ["name"] = block.Name,
            ["availability"] = block.Availability,
            ["failure_rate"] = Json.Number(block.FailureRate),
            ["repair_rate"] = Json.Number(block.RepairRate),
        });
        json["working_copies"] = Json.Array(availability.Copies, copies => new JsonObject
        {
            ["name"] = copies.Name,
            ["chances"] = Json.Numbers(copies.Chances),
        });
        json["states"] = system.Chain is { } chain
            ? Json.Object(chain.Names.Index(), state => state.Item, state => availability.States[state.Index])
            : null;
        if (availability.Counts is { } counts)
        {
            (json["runs"], json["seed"]) = (counts.Runs, system.Seed);
            Add(Add(json, "failures", counts.Failures), "system_stops", counts.Stops);
        }

        var simulated = availability.Counts?.Modes.ToDictionary(each => (each.Component, each.Mode));
        json["modes"] = new JsonArray([
            .. system.Components.SelectMany(
                (component, i) =>
                    component.Modes.Select(
                        (mode, place) =>
                        {
                            var entry = new JsonObject
                            {
                                ["component"] = component.Name,
                                ["mode"] = mode.Name,
                                ["first_failure_share"] = Json.Number(assessment.FirstFailureShares[i][place]),
                            };
                            return simulated?[(i, place)] is { } own
                                ? Add(Add(entry, "failures", own.Failures), "downtime", own.Downtime)
                                : entry;
                        }
                    )
            ),
        ]);

        var curves = new JsonObject
        {
            ["time"] = Json.Numbers(assessment.Times),
            ["reliability"] = Json.Numbers(assessment.Reliability!.Curve),
        };
        foreach (
            var (key, curve) in new[]
            {
                ("point_availability", availability.Point),
                ("mean_availability", availability.Mean),
                ("mean_availability_with_planned_stops", withStops),
            }
        )
            (curves[key], curves[key + "_se"]) = (
                Json.Numbers(curve.Select(each => each.Value)),
                Json.Numbers(curve.Select(each => each.Error))
            );
        json["curves"] = curves;
    }

    private static JsonObject Add(JsonObject json, string key, Measured figure)
    {
        (json[key], json[key + "_se"]) = (figure.Value, figure.Error);
        return json;
    }

    private static JsonArray Write(List<Importance> ranking, AssessmentWords words) =>
        Json.Array(ranking, each => new JsonObject
        {
            ["component"] = words.NameOf(each.Component),
            ["probability"] = each.Probability,
            ["birnbaum"] = each.Birnbaum,
            ["criticality"] = Json.Number(each.Criticality),
            ["fussell_vesely"] = Json.Number(each.FussellVesely),
            ["risk_achievement"] = Json.Number(each.RiskAchievement),
            ["risk_reduction"] = Json.Number(each.RiskReduction),
        });
}
