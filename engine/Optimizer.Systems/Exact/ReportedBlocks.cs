using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Systems.Exact;

internal sealed record NamedBlock(string Name, Formula Formula);

/// <summary>
/// The blocks whose long-run figures are given: the system, then those named, outermost first. Copies are alike, so one
/// stands for all.
/// </summary>
internal static class ReportedBlocks
{
    private const int Most = 50;

    public static IEnumerable<NamedBlock> Of(SystemModel system)
    {
        var top = system.Top!;

        // With not or xor a repair can fail a block too, and rates of failure and repair lose their meaning.
        if (!Gate.IsCoherent(top))
            return [];

        var namedParts = Gate.Below(top).Where(gate => gate.Name is not null && gate != top);
        return Named(system, namedParts).Prepend(new NamedBlock(NameOf(system, top), top));
    }

    public static IEnumerable<NamedBlock> Copies(SystemModel system) =>
        Named(system, Gate.Below(system.Top!).Where(gate => gate.IsCopies));

    private static IEnumerable<NamedBlock> Named(SystemModel system, IEnumerable<Gate> gates) =>
        gates
            .Select(gate => new NamedBlock(NameOf(system, gate), gate))
            .DistinctBy(block => block.Name)
            .Reverse()
            .Take(Most);

    private static string NameOf(SystemModel system, Formula formula) =>
        formula switch
        {
            Gate { Name: { } name } => name,
            _ when formula == system.Top => "system",
            Gate { IsCopies: true } copies => $"copies of {NameOf(system, copies.Inputs[0])}",
            Leaf leaf => system.Components[leaf.Component].Name,
            _ => "a block",
        };
}
