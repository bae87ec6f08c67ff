using System.Text.Json.Nodes;

namespace Optimizer.Tests.Commands;

/// <summary>Files written by a release open whole. Each later format adds a folder; none is ever rewritten.</summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static string Result => Stored("result.json");

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("scenario.yaml")]
    [InlineData("result.json")]
    public void A_stored_scenario_means_what_it_did(string file)
    {
        var (then, now) = (Read(Result), Outcome.Of("run", Stored(file), "--json", "--out", _scratch.Root).Json);

        AssertKept(then["scenario"], now["scenario"], withValues: true);
        AssertKept(then, now, withValues: false);
        Assert.All(["T", "y", "m", "P", "option"], key =>
            AssertKept(then["recommendation"]![key], now["recommendation"]![key], withValues: true)
        );
        now["recommendation"]!.AssertNear(
            "cost_rate",
            then.Number("recommendation.cost_rate"),
            Near.Errors * then.Number("recommendation.cost_rate_se")
        );
    }

    [Fact]
    public void A_stored_result_keeps_every_figure()
    {
        var (then, now) = (Read(Result), Outcome.Of("choose", Path.GetDirectoryName(Result)!, "--json").Json);

        Assert.All(["scenario", "front", "recommendation", "rivals", "details", "analysis"], key =>
            AssertKept(then[key], now[key], withValues: true)
        );
    }

    [Fact]
    public void A_stored_fit_gives_its_model()
    {
        var stored = Cases
            .Shipped("compressor", "time_unit=hour", $"failure={{fit: '{Stored("fit.json")}'}}")
            .Modes[0]
            .Model;
        var typed = Cases
            .Shipped(
                "compressor",
                "failure.q=0.7271960020677375",
                "failure.life={model: weibull, scale: 2935.85417635262, shape: 1.5460782412830738}"
            )
            .Modes[0]
            .Model;

        Assert.Equal(typed.ToString(), stored.ToString());
    }

    [Fact]
    public void A_new_fit_has_every_key_of_a_stored_one()
    {
        var now = Outcome
            .Of(
                "fit",
                Repository.PathOf("scenarios/data/compressor.csv"),
                "--time-unit",
                "hour",
                "--model",
                "grp",
                "--kijima",
                "1",
                "--json"
            )
            .Json;

        AssertKept(Read(Stored("fit.json")), now, withValues: false);
    }

    private static string Stored(string name) => Repository.PathOf("tests/stored/format-1/" + name);

    private static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    /// <summary>Keys may be added, but none may go.</summary>
    private static void AssertKept(JsonNode? then, JsonNode? now, bool withValues)
    {
        Assert.True(then is null || now is not null, $"{then?.GetPath()} is gone");
        switch (then)
        {
            case JsonObject keys:
                Assert.All(keys, key => AssertKept(key.Value, now![key.Key], withValues));
                break;
            case JsonArray items:
                Assert.True(!withValues || items.Count == now!.AsArray().Count, $"{then.GetPath()} has another length");
                Assert.All(items.Zip(now!.AsArray()).Take(withValues ? items.Count : 1), pair =>
                    AssertKept(pair.First, pair.Second, withValues)
                );
                break;
            case JsonValue when withValues:
                Assert.True(JsonNode.DeepEquals(then, now), $"{then.GetPath()} was {then} and is {now}");
                break;
        }
    }
}
