using Optimizer.Core.Execution;
using Optimizer.Core.Models.Loading;

namespace Optimizer.Engine;

/// <summary>How studies are carried out. Plugins are loaded once for each instance and stay loaded, so reuse one.</summary>
public sealed class StudyOptions
{
    private static readonly ModelCatalogue Bundled = new();

    /// <summary>Folders of further plugins. They run as trusted code.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>From 1 to 1,024; null for all cores. Results do not depend on it.</summary>
    public int? Threads
    {
        get;
        init =>
            field = value is < 1 or > Workers.MaxThreads
                ? throw new ArgumentOutOfRangeException(nameof(value), value, "Give from 1 to 1,024 threads.")
                : value;
    }

    internal ModelCatalogue Catalogue =>
        field ??= PluginFolders.Count == 0 ? Bundled : new ModelCatalogue(PluginFolders);
}
