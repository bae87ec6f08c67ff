using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;

namespace Optimizer.Files.Batches;

/// <summary>Hashes what a result depends on: the build, the overrides, and the content of its files and plugins. Time stamps play no part.</summary>
internal sealed class Fingerprints
{
    private static readonly string Build = string.Join(
        ' ',
        new[] { typeof(ModelCatalogue), typeof(Fitting.FitStudy), typeof(SavedFormat) }
            .Select(type => type.Module.ModuleVersionId.ToString())
            .Prepend(SavedFormat.ProductVersion)
    );

    private readonly ConcurrentDictionary<string, string> _files = [];
    private readonly Dictionary<string, string> _plugins;

    /// <summary>Plugins are hashed at once: a rebuild during the batch does not change the code that is loaded.</summary>
    public Fingerprints(ModelCatalogue catalogue) =>
        _plugins = catalogue.All.ToDictionary(plugin => plugin.Name, HashOfPlugin);

    /// <param name="inputs">The hash of each file.</param>
    public string Of(IEnumerable<Override> overrides, IEnumerable<string> inputs, IEnumerable<string> plugins)
    {
        IEnumerable<string> parts =
        [
            Build,
            .. overrides.Select(each => $"{each.Key}={OptionText.Of(each.Value)}"),
            .. inputs,
            .. plugins.Select(name => _plugins.GetValueOrDefault(name, "absent")),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))));
    }

    /// <summary>The file as it was when first asked for. Templates and tables are shared by many items, so each is read once.</summary>
    public string FirstHashOf(string path) => _files.GetOrAdd(path, HashOf);

    /// <summary>The file as it is now.</summary>
    public static string HashOf(string path)
    {
        try
        {
            // A device or a pipe has no length, and no end either.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return file.CanSeek && file.Length > 0 ? Convert.ToHexString(SHA256.HashData(file)) : "empty";
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return "absent";
        }
    }

    /// <summary>Every assembly beside the plugin counts, as it may be a dependency.</summary>
    private string HashOfPlugin(LoadedPlugin plugin) =>
        string.Concat(
            Directory
                .GetFiles(Path.GetDirectoryName(plugin.AssemblyPath)!, "*.dll")
                .Order(StringComparer.Ordinal)
                .Select(FirstHashOf)
        );
}
