using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Models;
using Optimizer.Systems;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>
/// A system together with the document it came from, so that a later problem can still name its line.
/// </summary>
internal sealed class SystemFile
{
    private readonly DocumentReader _document;

    public SystemFile(Node root, ReadingContext context, IEnumerable<Override> overrides, Problems problems)
    {
        _document = new DocumentReader(Override.ApplyAll(root, overrides), problems);
        System = DeepStack.Run(() => SystemReader.Read(_document, context));
        Inputs = context.InputsOnDisk;
    }

    public SystemModel System { get; }

    public IReadOnlyList<Problem> Warnings => _document.Problems.Warnings;

    /// <inheritdoc cref="ReadingContext.InputsOnDisk"/>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The nodes of a file in YAML or, going by its first mark, in Open-PSA.</summary>
    public static Node LoadNodes(ReadingContext context, Problems problems)
    {
        string text = DocumentFile.ReadText(context.Source, context.Path, problems);

        // YAML may start with the merge key, <<.
        bool isXml = text.AsSpan().TrimStart() is ['<', not '<', ..];
        if (isXml)
            return new OpenPsaReader(context.Path, problems).Read(text);
        return YamlLoader.Load(text, context.Path, problems);
    }

    /// <param name="source">The disk by default.</param>
    public static SystemFile Load(
        string path,
        ModelCatalogue catalogue,
        IEnumerable<Override>? overrides = null,
        InputSource? source = null
    )
    {
        var context = new ReadingContext(catalogue, path, source);
        var problems = new Problems();
        var root = LoadNodes(context, problems);
        if (DocumentFile.IsScenario(root))
            throw new InputException(new Place(path), "this is a scenario, not a system; use `optimizer run`");
        return new SystemFile(root, context, overrides ?? [], problems);
    }

    /// <inheritdoc cref="DocumentReader.WithinLimits"/>
    public Task<T> WithinLimitsAsync<T>(Func<Task<T>> work) => _document.WithinLimitsAsync(work);
}
