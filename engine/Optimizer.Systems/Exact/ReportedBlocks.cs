using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Systems.Exact;

internal sealed record NamedBlock(string Name, Formula Formula);

/// <summary>The blocks whose long-run figures are given: the system, then those named, outermost first. Copies are alike, so one stands for all.</summary>
internal static class ReportedBlocks
{
    private const int Most = 50;

    public static IEnumerable<NamedBlock> Of(SystemModel system)
    {
        var gates = Gate.Below(system.Top!);

        // With not or xor a repair can fail a block too, and rates of failure and repair lose their meaning.
        return gates.Exists(gate => gate.Kind != GateKind.AtLeast)
            ? []
            : Named(system, gates.Where(gate => gate.Name is not null && gate != system.Top))
                .Prepend(new(NameOf(system, system.Top!), system.Top!));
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
