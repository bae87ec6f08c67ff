using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>All that a system's file gives a name to.</summary>
internal sealed class Definitions
{
    public Dictionary<string, Component> Components { get; } = [];

    /// <summary>Events that are simply true or false.</summary>
    public Dictionary<string, bool> Constants { get; } = [];

    /// <summary>The blocks of a diagram, or the gates of a tree.</summary>
    public Dictionary<string, Pattern> Blocks { get; } = [];

    public IEnumerable<string> ComponentsAndBlocks => Components.Keys.Concat(Blocks.Keys);

    public bool IsEvent(string name) => Components.ContainsKey(name) || Constants.ContainsKey(name);

    /// <summary>The blocks that no other uses or, if there are no blocks, the components.</summary>
    public string[] Roots()
    {
        if (Blocks.Count == 0)
            return [.. Components.Keys];

        var used = Blocks.Values.SelectMany(block => block.References()).Select(reference => reference.Name!);
        return [.. Blocks.Keys.Except(used)];
    }
}
