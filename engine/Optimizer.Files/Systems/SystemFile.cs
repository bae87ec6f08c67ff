using Optimizer.Core.Execution;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Systems;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>A system together with the document it came from.</summary>
internal sealed class SystemFile
{
    private readonly DocumentReader _document;

    public SystemFile(
        Node root,
        string path,
        ModelCatalogue catalogue,
        IEnumerable<Override> overrides,
        Problems problems
    )
    {
        _document = new DocumentReader(overrides.Aggregate(root, (node, each) => each.ApplyTo(node)), problems);
        System = DeepStack.Run(() => SystemReader.Read(_document, new Scenarios.ReadingContext(catalogue, path)));
    }

    public SystemModel System { get; }

    public IReadOnlyList<Problem> Warnings => _document.Problems.Warnings;

    /// <summary>The nodes of a file in YAML or, going by its first mark, in Open-PSA.</summary>
    public static Node LoadNodes(byte[] content, string path, Problems problems) =>
        InputFile.Decode(content, path, problems) is var text && text.AsSpan().TrimStart() is ['<', not '<', ..]
            ? new OpenPsaReader(path, problems).Read(text)
            : YamlLoader.Load(text, path, problems);

    public static bool IsSystem(Node root) =>
        root is Mapping mapping && (mapping.Find("components") ?? mapping.Find("chain")) is not null;

    public static SystemFile Load(string path, ModelCatalogue catalogue, params IEnumerable<Override> overrides)
    {
        var problems = new Problems();
        var root = LoadNodes(InputFile.ReadBytes(path, YamlLoader.MaxMegabytes), path, problems);
        return root is Mapping mapping && mapping.Find("replacement") is not null
            ? throw new InputException(new Place(path), "this is a scenario, not a system; use `optimizer run`")
            : new SystemFile(root, path, catalogue, overrides, problems);
    }

    public Assessment Assess(Pipeline options) =>
        _document.WithinLimits(() => Assessor.RunAsync(System, options).GetAwaiter().GetResult());
}
