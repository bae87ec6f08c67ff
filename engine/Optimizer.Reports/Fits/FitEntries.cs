using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Reports.Fits;

// These records are the entries of fit.json. Their properties are its keys, in order, so renaming or moving one
// changes the file's format. A null is left out unless its property says otherwise.

internal sealed record FitEntry
{
    /// <summary>The life model under a repair process.</summary>
    public string? Life { get; init; }

    public required string Method { get; init; }

    public int? Rank { get; init; }

    public double? LogLikelihood { get; init; }

    public double? Aic { get; init; }

    public double? Aicc { get; init; }

    public double? Bic { get; init; }

    public LikelihoodRatioTest? LikelihoodRatio { get; init; }

    public required Dictionary<string, EstimateEntry> Parameters { get; init; }

    /// <summary>The model as a scenario would give it.</summary>
    public required JsonObject Failure { get; init; }

    public double? MeanLife { get; init; }

    public Dictionary<string, EstimateEntry>? BLives { get; init; }

    public List<AgeEntry>? At { get; init; }

    public List<string>? Warnings { get; init; }

    public JsonObject? Posterior { get; init; }
}

internal sealed record EstimateEntry(
    double? Estimate,
    double? StandardError,
    double? Lower,
    double? Upper,
    bool? Fixed,
    string? Prior,
    double? RHat,
    double? EffectiveSampleSize
);

internal sealed record AgeEntry(
    double Time,
    EstimateEntry Reliability,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Hazard
);

internal sealed record GroupEntry(
    string Group,
    double Failures,
    double Observations,
    double? OperatingTime,
    List<string> Advice,
    TestEntry? Laplace,
    TestEntry? KruskalWallis,
    List<PointEntry> KaplanMeier,
    List<PointEntry> NelsonAalen,
    List<PointEntry> MeanCumulative,
    List<PointEntry> ExpectedFailures,
    RepairTimesEntry? RepairTimes,
    double? ChanceOfWear
);

internal sealed record RepairTimesEntry(double Mean, TestEntry? AndersonDarling, JsonArray Fits);

internal sealed record TestEntry(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Statistic,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? P
);

internal sealed record PointEntry(double Time, double? Estimate, double? StandardError, double? Lower, double? Upper);

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(FitEntry))]
[JsonSerializable(typeof(List<GroupEntry>))]
[JsonSerializable(typeof(List<ModeShare>))]
internal sealed partial class FitJsonContext : JsonSerializerContext;
