namespace Optimizer.Core.Models.Loading;

/// <summary>A file that could not be used as a plugin, and why.</summary>
internal sealed record PluginProblem(string Path, string Reason)
{
    public override string ToString() => $"{Path}: {Reason}";
}

/// <summary>
/// The models a run may name. A bundled plugin lies in a folder named after its model and is loaded when first asked
/// for. The user's folders are loaded at once, so that a broken plugin is named before any work starts.
/// </summary>
internal sealed class ModelCatalogue
{
    private readonly Dictionary<string, Lazy<LoadedPlugin>> _plugins = [];

    public ModelCatalogue(IEnumerable<string>? extraFolders = null, string? bundledFolder = null)
    {
        bundledFolder ??= Path.Combine(AppContext.BaseDirectory, "plugins");
        foreach (string folder in Directory.Exists(bundledFolder) ? Directory.GetDirectories(bundledFolder) : [])
            _plugins[Path.GetFileName(folder)] = new(() => LoadBundled(folder));

        List<PluginProblem> problems = [];
        foreach (string folder in extraFolders ?? [])
        {
            foreach (var plugin in PluginFolder.Load(folder, problems))
            {
                if (
                    !_plugins.TryAdd(plugin.Name, new(plugin))
                    && Find(plugin.Name)!.AssemblyPath is var owner
                    && owner != plugin.AssemblyPath
                )
                    problems.Add(
                        new(plugin.AssemblyPath, $"the model name `{plugin.Name}` is already taken by {owner}")
                    );
            }
        }

        Problems = problems;
    }

    public IReadOnlyList<PluginProblem> Problems { get; }

    public IEnumerable<string> Names => _plugins.Keys.Order(StringComparer.Ordinal);

    public IEnumerable<LoadedPlugin> All => Names.Select(name => _plugins[name].Value);

    public LoadedPlugin? Find(string name) => _plugins.GetValueOrDefault(name)?.Value;

    private static LoadedPlugin LoadBundled(string folder)
    {
        List<PluginProblem> problems = [];
        string name = Path.GetFileName(folder);
        return PluginFolder.LoadBuilt(folder, problems).FirstOrDefault(plugin => plugin.Name == name)
            ?? throw new PluginException(
                $"The bundled plugin `{name}` in {folder} is damaged; install the tool again. {string.Join(' ', problems)}"
            );
    }
}
