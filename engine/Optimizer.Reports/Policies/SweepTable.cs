using System.Text.Json.Nodes;
using Optimizer.Core.Policies;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Results;

namespace Optimizer.Reports.Policies;

/// <summary>A sweep's fronts as a file, as JSON and for reading.</summary>
internal static class SweepTable
{
    public static byte[] ToCsv(IReadOnlyList<SweepResult> sweeps)
    {
        var widest = Widest(sweeps.SelectMany(sweep => sweep.Points));
        var rows = sweeps.SelectMany(sweep =>
            sweep.Points.SelectMany(point =>
                point.Result.Listed.Select(evaluation =>
                    (IEnumerable<string>)
                        [
                            Csv.Text(sweep.Key),
                            NumberText.Parse(point.Value) is null ? Csv.Text(point.Value) : point.Value,
                            evaluation == point.Result.Advice!.Chosen ? "1" : "0",
                            .. FrontTable.Row(widest, point.Result.Scenario.Space, evaluation),
                        ]
                )
            )
        );
        return Csv.ToBytes([
            ["key", "value", "recommended", .. FrontTable.Header(widest)],
            .. rows,
        ]);
    }

    public static JsonObject ToJson(SweepResult sweep) =>
        new() { ["key"] = sweep.Key, ["points"] = Json.Array(sweep.Points, point => new JsonObject
            {
                ["value"] = Json.Number(NumberText.Parse(point.Value)) ?? point.Value,
                ["recommendation"] = point.Result.Advice is { } advice
                    ? FrontTable.ToJson(point.Result.Scenario.Space, advice.Chosen)
                    : null,
                ["front"] = Json.Array(point.Result.Front, evaluation =>
                    FrontTable.ToJson(point.Result.Scenario.Space, evaluation)
                ),
            }) };

    /// <summary>A header, and the recommendation at each value.</summary>
    public static List<string[]> Rows(SweepResult sweep)
    {
        var space = Widest(sweep.Points).Space;
        string[] header = [.. PolicyWords.Header(space, sweep.Key), "Front"];
        return
        [
            header,
            .. sweep.Points.Select(point =>
                point.Result.Advice is { } advice
                    ?
                    [
                        .. PolicyWords.Row(space, new(point.Value, advice.Chosen), point.Result.Scenario.Space),
                        Numbers.Short(point.Result.Front.Count),
                    ]
                    : (string[])[$"{point.Value} (none feasible)", .. header.Skip(1).Select(_ => "")]
            ),
        ];
    }

    private static Scenario Widest(IEnumerable<SweepPoint> points) =>
        points
            .Select(point => point.Result.Scenario)
            .MaxBy(scenario => (scenario.Space.Axes.Length, scenario.HasPosterior))!;
}
