using Optimizer.Files.Input;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>Joins patterns by name into one formula. A name means the same part wherever it stands, but each copy has parts of its own.</summary>
/// <param name="constants">Events that are simply true or false.</param>
internal sealed class StructureResolver(
    Dictionary<string, Component> components,
    Dictionary<string, bool> constants,
    Dictionary<string, Pattern> blocks
)
{
    public const int MaxLinks = 200_000;
    private const int MostInCycle = 20;
    private const int MostHints = 5;
    private readonly Dictionary<string, Formula> _resolved = [];
    private readonly HashSet<string> _used = [];
    private readonly Dictionary<string, int> _copiesMade = [];
    private int _links;

    public List<Component> Components { get; } = [];

    public IEnumerable<string> Unused => components.Keys.Concat(blocks.Keys).Where(name => !_used.Contains(name));

    /// <summary>The blocks that no other uses.</summary>
    public IEnumerable<string> Roots =>
        blocks.Keys.Except(blocks.Values.SelectMany(NamesIn).Select(pattern => pattern.Name!));

    /// <summary>Reports every undefined name and every cycle, in unused blocks too.</summary>
    public void Check(Pattern? top)
    {
        HashSet<string> done = [],
            onPath = [],
            cyclic = [];
        List<string> path = [];
        int hints = 0;
        foreach (
            var pattern in blocks
                .Select(block => new Pattern(block.Value.Field, block.Key))
                .Concat(top is null ? [] : NamesIn(top))
        )
            Visit(pattern);

        void Visit(Pattern reference)
        {
            string name = reference.Name!;
            if (!blocks.TryGetValue(name, out var block))
            {
                if (name.Length > 0 && !components.ContainsKey(name) && !constants.ContainsKey(name))
                    reference.Field.Fail(
                        $"{Spelling.Quote(name)} is not defined"
                            + (
                                hints++ < MostHints
                                    ? $"; {Spelling.Hint(name, components.Keys.Concat(blocks.Keys))}"
                                    : ""
                            )
                    );
            }
            else if (onPath.Contains(name))
            {
                if (!cyclic.Add(name))
                    return;
                var cycle = path[path.IndexOf(name)..];
                reference.Field.Fail(
                    $"there is a cycle: {string.Join(" -> ", cycle.Take(MostInCycle))}{(cycle.Count > MostInCycle ? " -> ..." : "")} -> {name}"
                );
            }
            else if (done.Add(name))
            {
                path.Add(name);
                onPath.Add(name);
                foreach (var input in NamesIn(block))
                    Visit(input);
                onPath.Remove(name);
                path.RemoveAt(path.Count - 1);
            }
        }
    }

    /// <param name="copy">Which copy this is, as in "[2]"; it ends the names of the components in it.</param>
    public Formula Resolve(Pattern pattern, string copy = "", string? name = null)
    {
        if (++_links > MaxLinks || Components.Count > SystemModel.MaxComponents || copy.Length > 200)
            throw new InputException(
                pattern.Field.Place,
                FormattableString.Invariant(
                    $"with its copies, the system is above the limit of {SystemModel.MaxComponents:N0} components or {MaxLinks:N0} links"
                )
            );
        if (pattern.Name is { } reference)
            return _resolved.TryGetValue($"{reference}\n{copy}", out var known)
                ? known
                : _resolved[$"{reference}\n{copy}"] = Define(reference, copy);

        // Copies are numbered through the whole system, so that two sets of them never share a part.
        Formula[] inputs =
            pattern.Copies > 0
                ?
                [
                    .. Enumerable
                        .Range(0, pattern.Copies)
                        .Select(_ =>
                            Resolve(
                                pattern.Inputs[0],
                                $"{copy}[{_copiesMade[copy] = _copiesMade.GetValueOrDefault(copy) + 1}]"
                            )
                        ),
                ]
                : Array.ConvertAll(pattern.Inputs, input => Resolve(input, copy));
        return new Gate(pattern.Kind, pattern.Least, inputs) { Name = name, IsCopies = pattern.Copies > 0 };
    }

    private static IEnumerable<Pattern> NamesIn(Pattern pattern) =>
        pattern.Name is null ? pattern.Inputs.SelectMany(NamesIn) : [pattern];

    private Formula Define(string name, string copy)
    {
        _used.Add(name);
        if (blocks.TryGetValue(name, out var block))
            return Resolve(block, copy, name);
        if (constants.TryGetValue(name, out bool hasFailed))
            return new Gate(GateKind.AtLeast, hasFailed ? 0 : 1, []) { Name = name };
        Components.Add(components[name] with { Name = name + copy });
        return new Leaf(Components.Count - 1);
    }
}
