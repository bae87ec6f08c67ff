using System.Text.Json.Nodes;

namespace Optimizer.Tests.Support;

internal static class JsonPaths
{
    /// <param name="path">Such as "fits.0.aic".</param>
    public static double Number(this JsonNode json, string path) =>
        (double)
            path.Split('.')
                .Aggregate(json, (node, key) => int.TryParse(key, out int index) ? node[index]! : node[key]!);

    /// <summary>The one item of a list that has this text under a key.</summary>
    public static JsonNode Item(this JsonNode json, string list, string key, string value) =>
        json[list]!.AsArray().Single(item => (string)item![key]! == value)!;

    public static string Warnings(this JsonNode json) => string.Join('\n', json["warnings"]!.AsArray());

    /// <summary>A simulated figure, against the standard error beside it.</summary>
    /// <param name="slack">The uncertainty of the expected value itself.</param>
    public static void AssertNear(this JsonNode json, string key, double expected, double slack = 1e-12) =>
        Assert.Equal(expected, json.Number(key), (Near.Errors * json.Number(key + "_se")) + slack);
}
