using Optimizer.Core.Execution;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Fits;

namespace Optimizer.Files.Scenarios;

/// <summary>What reading one file needs from outside it, and what that reading opened and fitted on the way.</summary>
/// <param name="options">For a fit that the file asks for.</param>
internal sealed class ReadingContext(ModelCatalogue catalogue, string path = "", Pipeline? options = null)
{
    public ModelCatalogue Catalogue => catalogue;

    public string Path => path;

    public Pipeline Options { get; } = options ?? new Pipeline(new Workers());

    /// <summary>The file, and every other that it names.</summary>
    public List<string> Inputs { get; } = [path];

    /// <summary>By full path. Thousands of components may name the same one.</summary>
    public Dictionary<string, Node> SavedFits { get; } = [];

    /// <summary>Told of each file that this one names, before it is read.</summary>
    public Action<string>? Located { get; init; }

    public object? Fits { get; set; }

    public Func<FitRequest, Field, ModelReader, List<RecordedMode>>? Fit { get; init; }

    /// <summary>A path as the file gives it, which starts at the file's own folder.</summary>
    public string Locate(string relative)
    {
        Inputs.Add(System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path) ?? "", relative));
        Located?.Invoke(Inputs[^1]);
        return Inputs[^1];
    }
}
