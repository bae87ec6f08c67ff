using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Optimizer.Core.Models.Loading;

/// <summary>Finds the plugin assemblies in a folder.</summary>
internal static class PluginFolder
{
    private const string DependencyList = ".deps.json";

    /// <summary>Loads the plugins in a folder and in the folders directly below it.</summary>
    public static List<LoadedPlugin> Load(string folder, List<PluginProblem> problems)
    {
        List<LoadedPlugin> plugins = [];
        int knownProblems = problems.Count;
        try
        {
            var files = Directory
                .GetDirectories(folder)
                .Prepend(folder)
                .SelectMany(each => Directory.GetFiles(each, "*.dll"));
            foreach (string file in files.Select(Path.GetFullPath).Order(StringComparer.Ordinal))
                plugins.AddRange(LoadIfPlugin(file, problems));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            problems.Add(
                new(folder, exception is DirectoryNotFoundException ? "there is no such folder" : exception.Message)
            );
        }

        if (plugins.Count == 0 && problems.Count == knownProblems)
            problems.Add(
                new(
                    folder,
                    "no plugin is in this folder or directly below it; name the folder that holds the built .dll"
                )
            );
        return plugins;
    }

    /// <summary>Loads a folder known to hold one build's output, without opening its other files.</summary>
    public static IEnumerable<LoadedPlugin> LoadBuilt(string folder, List<PluginProblem> problems) =>
        Directory
            .GetFiles(folder, "*" + DependencyList)
            .SelectMany(list => PluginAssembly.Load(list[..^DependencyList.Length] + ".dll", [], problems));

    private static List<LoadedPlugin> LoadIfPlugin(string file, List<PluginProblem> problems)
    {
        if (ReferencesOf(file) is not { } references)
        {
            problems.Add(new(file, "it is not a .NET assembly"));
            return [];
        }

        // An assembly that does not use the contract is some plugin's dependency.
        var ours = PluginAssembly.Contract.GetName();
        if (references.Find(reference => reference.Name == ours.Name) is not { } theirs)
            return [];
        if (theirs.Version <= ours.Version)
            return PluginAssembly.Load(file, references, problems);

        problems.Add(
            new(
                file,
                $"it was built against contract {theirs.Version!.ToString(3)}, and this optimizer has contract {ours.Version!.ToString(3)}; update the optimizer, or rebuild the plugin"
            )
        );
        return [];
    }

    private static List<AssemblyName>? ReferencesOf(string file)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(file));
            if (!image.HasMetadata)
                return null;
            var metadata = image.GetMetadataReader();
            return
            [
                .. metadata.AssemblyReferences.Select(handle =>
                    metadata.GetAssemblyReference(handle).GetAssemblyName()
                ),
            ];
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
