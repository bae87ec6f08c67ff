using System.Text.Json.Nodes;

namespace Optimizer.Tests.Decision;

/// <summary>Runs the files of tests/cases/advice, and reads the advice.</summary>
internal static class AdviceCase
{
    public static string PathOf(string name) => Repository.PathOf("tests/cases/advice/" + name);

    public static JsonNode Run(this Scratch scratch, string path, params string[] settings) =>
        Outcome.Of(["run", path, "--json", "--out", scratch.Root, .. Options(settings)]).Json;

    public static JsonNode Evaluate(string path, string[] policies, params string[] settings)
    {
        var listed = policies.SelectMany(policy => new[] { "--policy", policy });
        return Outcome.Of(["evaluate", path, "--json", .. listed, .. Options(settings)]).Json["policies"]!;
    }

    public static string Text(this JsonNode result) => (string)result["advice"]!["text"]!;

    public static List<string> RemarkKinds(this JsonNode result) =>
        [.. result["advice"]!["remarks"]!.AsArray().Select(remark => (string)remark!["kind"]!)];

    private static IEnumerable<string> Options(string[] settings) =>
        settings.SelectMany(each => new[] { "--set", each });
}
