using Microsoft.Extensions.FileSystemGlobbing;
using Optimizer.Files.Input;

namespace Optimizer.Files.Batches;

/// <summary>Expands files, folders and patterns into one ordered list, the same on every machine that shares the folder.</summary>
internal static class ScenarioPaths
{
    public const int MaxItems = 100_000;

    public static List<string> Expand(IEnumerable<string> arguments)
    {
        var problems = new Problems();
        SortedSet<string> paths = new(StringComparer.Ordinal);
        foreach (string argument in arguments)
        {
            var found = Find(argument)
                .Take(MaxItems + 1)
                .Select(path => Path.GetRelativePath(".", path).Replace(Path.DirectorySeparatorChar, '/'))
                .ToList();
            paths.UnionWith(found);
            if (found.Count == 0)
                problems.Add(
                    new Place(argument),
                    Directory.Exists(argument)
                        ? "the folder holds no .yaml file; a pattern such as 'FOLDER/**/*.yaml' looks below it"
                        : "no file has this name or matches this pattern"
                );
            if (paths.Count > MaxItems)
                throw new InputException(
                    new Place(argument),
                    FormattableString.Invariant($"more than the limit of {MaxItems:N0} scenarios")
                );
        }

        problems.ThrowIfAny();
        return [.. paths];
    }

    private static IEnumerable<string> Find(string argument)
    {
        if (File.Exists(argument))
            return [argument];
        if (Directory.Exists(argument))
            return Directory
                .EnumerateFiles(argument)
                .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml");
        if (argument.IndexOf('*') is not (>= 0 and var star))
            return [];

        int split = argument.AsSpan(0, star).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        return new Matcher(StringComparison.Ordinal)
            .AddInclude(argument[split..])
            .GetResultsInFullPath(split == 0 ? "." : argument[..split]);
    }
}
