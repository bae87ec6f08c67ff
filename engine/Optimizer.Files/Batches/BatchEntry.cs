using System.Text.Json;
using System.Text.Json.Nodes;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;

namespace Optimizer.Files.Batches;

internal enum BatchStatus
{
    Done,
    Infeasible,
    Invalid,
    Failed,
    Missing,
}

/// <summary>How an item ended. It is written last in the item's folder, so a folder that has one is complete.</summary>
/// <param name="Cells">Its row of the summary, by column.</param>
internal sealed record BatchEntry(BatchStatus Status, IReadOnlyDictionary<string, string> Cells)
{
    public const string FileName = "entry.json";

    /// <summary>Of all that the result depends on.</summary>
    public string Fingerprint { get; init; } = "";

    public string[] Inputs { get; init; } = [];

    public string[] Plugins { get; init; } = [];

    public string[] Outputs { get; init; } = [];

    public string Message => Cells.GetValueOrDefault("message", "");

    public bool IsResult => Status is BatchStatus.Done or BatchStatus.Infeasible;

    /// <summary>Null if there is none, or none that this release can read; the item is then simply run again.</summary>
    public static BatchEntry? Load(string folder)
    {
        try
        {
            var json = JsonNode.Parse(File.ReadAllBytes(Path.Combine(folder, FileName)));
            return
                (int?)json?["format"] != SavedFormat.Version
                || !Enum.TryParse((string?)json["status"], ignoreCase: true, out BatchStatus status)
                || json["summary"] is not JsonObject cells
                ? null
                : new BatchEntry(status, cells.ToDictionary(cell => cell.Key, cell => (string?)cell.Value ?? ""))
                {
                    Fingerprint = (string?)json["fingerprint"] ?? "",
                    Inputs = Texts(json["inputs"]),
                    Plugins = Texts(json["plugins"]),
                    Outputs = Texts(json["outputs"]),
                };
        }
        catch (Exception exception)
            when (exception
                    is IOException
                        or UnauthorizedAccessException
                        or JsonException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            return null;
        }

        static string[] Texts(JsonNode? list) => [.. (list?.AsArray() ?? []).Select(item => (string?)item ?? "")];
    }

    public OutputFile ToFile() =>
        new(
            FileName,
            Json.ToBytes(
                new JsonObject
                {
                    ["format"] = SavedFormat.Version,
                    ["status"] = Json.Key(Status),
                    ["fingerprint"] = Fingerprint,
                    ["inputs"] = Json.Texts(Inputs),
                    ["plugins"] = Json.Texts(Plugins),
                    ["outputs"] = Json.Texts(Outputs),
                    ["summary"] = Json.Object(Cells, cell => cell.Key, cell => cell.Value),
                }
            )
        );
}
