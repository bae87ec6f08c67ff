using System.Text.Json.Nodes;

namespace Optimizer.Files.Batches;

/// <summary>The keys at the top of a scenario, as its schema lists them.</summary>
internal static class ScenarioKeys
{
    public static string[] AtTop { get; } = Load();

    private static string[] Load()
    {
        using var schema = typeof(ScenarioKeys).Assembly.GetManifestResourceStream("scenario.schema.json")!;
        return [.. JsonNode.Parse(schema)!["properties"]!.AsObject().Select(key => key.Key)];
    }
}
