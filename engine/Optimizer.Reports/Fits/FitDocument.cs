using System.Text.Json.Nodes;
using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Reports.Fits;

/// <summary>The JSON of <c>fit</c>, which is also the saved fit that a scenario can name.</summary>
/// <param name="ages">Where reliability and hazard are wanted; by default at each fit's B-lives.</param>
internal sealed class FitDocument(FitRecord record, double[] ages)
{
    public const string FileName = "fit.json";
    private static readonly double[] Shares = [0.01, 0.1, 0.5];
    private readonly double _level = record.Result.Settings.Level;

    public JsonObject ToJson()
    {
        var (records, groups) = (record.Result.Records, record.Result.Groups);
        var json = SavedFormat.Start(
            "fit",
            groups
                .SelectMany(group => group.Failures.Fits.Concat(group.RepairTimes?.Fits ?? []))
                .SelectMany(fit => fit.Model.Plugins)
        );
        json["table"] = Json.Key(records.Kind);
        json["time_unit"] = records.TimeUnit;
        json["level"] = _level;
        json["seed"] = record.Result.Settings.Seed;
        json["reading"] = Json.Texts(records.Reading);
        json["warnings"] = Json.Texts(FitWarnings.Of(record.Result));
        json["fits"] = new JsonArray([
            .. groups.SelectMany(group => group.Failures.Fits.Select((fit, i) => Write(group, fit, i + 1))),
        ]);
        json["not_fitted"] = new JsonArray([
            .. groups.SelectMany(group =>
                group.Failures.Unfitted.Select(each =>
                    Named(group, each.Family, new JsonObject { ["reason"] = each.Reason })
                )
            ),
        ]);
        json["groups"] = Json.Array(groups, Write);
        json["modes"] = Json.Array(ModeRanking.Of(records), mode => new JsonObject
        {
            ["mode"] = mode.Mode,
            ["stops"] = mode.Stops,
            ["downtime"] = mode.Downtime,
            ["share_of_stops"] = mode.ShareOfStops,
            ["share_of_downtime"] = mode.ShareOfDowntime,
        });
        return json;
    }

    private static JsonObject Named(GroupAnalysis group, Fitting.Likelihood.ModelFamily family, JsonObject rest)
    {
        var json = new JsonObject { ["group"] = group.Group.Name, ["model"] = family.Name };
        foreach (var slot in family.Variant)
            json.TryAdd(slot.Name, slot.Held);
        foreach (var (key, value) in rest.WithoutNulls().ToList())
        {
            rest.Remove(key);
            json[key] = value;
        }

        return json;
    }

    private static JsonObject Write(Estimate estimate) =>
        new JsonObject
        {
            ["estimate"] = Json.Number(estimate.Value),
            ["standard_error"] = Json.Number(estimate.Error),
            ["lower"] = Json.Number(estimate.Lower),
            ["upper"] = Json.Number(estimate.Upper),
            ["fixed"] = estimate.IsHeld ? true : null,
            ["prior"] = estimate.Chains?.Prior.ToString(),
            ["r_hat"] = Json.Number(estimate.Chains?.RHat),
            ["effective_sample_size"] = Json.Number(estimate.Chains?.EffectiveSize),
        }.WithoutNulls();

    private static JsonObject? Write(TestResult? test) =>
        test is null ? null : new() { ["statistic"] = Json.Number(test.Statistic), ["p"] = Json.Number(test.P) };

    private static JsonArray Write(List<CurvePoint> curve, bool hasErrors = true) =>
        Json.Array(curve, point => new JsonObject
            {
                ["time"] = point.Time,
                ["estimate"] = Json.Number(point.Value),
                ["standard_error"] = hasErrors ? Json.Number(point.Error) : null,
                ["lower"] = Json.Number(point.Lower),
                ["upper"] = Json.Number(point.Upper),
            }.WithoutNulls());

    private static JsonObject Basics(Fit fit, int rank) =>
        new()
        {
            ["life"] = fit.Family.Process is null ? null : fit.Family.Life.Name,
            ["method"] = fit.Score is null ? "bayes" : "maximum_likelihood",
            ["rank"] = fit.Score is null ? null : rank,
            ["log_likelihood"] = fit.Score?.LogLikelihood,
            ["aic"] = fit.Score?.Aic,
            ["aicc"] = Json.Number(fit.Score?.Aicc),
            ["bic"] = fit.Score?.Bic,
            ["likelihood_ratio"] = fit.RatioTest is { } test
                ? new JsonObject
                {
                    ["against"] = test.Against,
                    ["statistic"] = test.Statistic,
                    ["degrees"] = test.Degrees,
                    ["p"] = test.P,
                }
                : null,
            ["parameters"] = Json.Object(
                fit.Estimates.Where((_, i) => fit.Family.Slots[i].Parameter.Choices.Count == 0),
                estimate => estimate.Name,
                Write
            ),
            ["failure"] = ModelWriter.Write(fit.Model),
        };

    private JsonObject Write(GroupAnalysis group, Fit fit, int rank)
    {
        var model = new FailureModel(fit.Model);
        var lives = Array.ConvertAll(Shares, share => LifeFigures.BLife(fit, share, _level));
        var json = Basics(fit, rank);
        json["mean_life"] = Json.Number(model.MeanLife);
        json["b_lives"] = Json.Object(lives, life => life.Name, Write);
        json["at"] = Json.Array(
            ages.Length > 0
                ? ages
                : lives.Select(life => life.Value).Where(age => age is > 0 and < double.PositiveInfinity),
            age => new JsonObject
            {
                ["time"] = age,
                ["reliability"] = Write(LifeFigures.Reliability(fit, age, _level)),
                ["hazard"] = Json.Number(model.Hazard(age)),
            }
        );
        json["warnings"] = Json.Texts(FitWarnings.Of(group, [fit], record.Result.Records.TimeUnit));
        json["posterior"] = fit.Score is null ? ModelWriter.WriteDraws(fit.Posterior()) : null;
        return Named(group, fit.Family, json);
    }

    private JsonObject Write(GroupAnalysis group) =>
        new JsonObject
        {
            ["group"] = group.Group.Name,
            ["failures"] = group.Failures.Observations.Failures,
            ["observations"] = group.Failures.Observations.Size,
            ["operating_time"] =
                group.Group.Units.Length == 0 ? null : group.Group.Units.Sum(unit => unit.Runs.Sum(run => run.Length)),
            ["advice"] = Json.Texts(record.AdviceOn(group)),
            ["laplace"] = Write(group.Trend),
            ["kruskal_wallis"] = Write(group.UnitsDiffer),
            ["kaplan_meier"] = Write(group.Survival.KaplanMeier),
            ["nelson_aalen"] = Write(group.Survival.NelsonAalen),
            ["mean_cumulative"] = Write(group.MeanCumulative),
            ["expected_failures"] = Write(group.ExpectedFailures, hasErrors: false),
            ["repair_times"] =
                group.Group.RepairTimes.Length == 0
                    ? null
                    : new JsonObject
                    {
                        ["mean"] = group.Group.RepairTimes.Average(),
                        ["anderson_darling"] = Write(group.RepairTimesFit),
                        ["fits"] = new JsonArray([
                            .. (group.RepairTimes?.Fits ?? []).Select(
                                (fit, i) => Named(group, fit.Family, Basics(fit, i + 1))
                            ),
                        ]),
                    }.WithoutNulls(),
        }.WithoutNulls();
}
