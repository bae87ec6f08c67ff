namespace Optimizer.Systems.Logic;

/// <summary>
/// When something has failed, as a Boolean function of which components have. Block diagrams and fault trees both
/// become one. Parts may be shared, so formulas are told apart by reference.
/// </summary>
internal abstract class Formula;

/// <param name="component">Its place among the system's components.</param>
internal sealed class Leaf(int component) : Formula
{
    public int Component => component;
}

internal enum GateKind
{
    AtLeast,
    Not,

    /// <summary>An odd number of the inputs.</summary>
    Xor,
}

/// <param name="least">
/// For <see cref="GateKind.AtLeast"/>: 1 is "or" and a series; all of them is "and" and a parallel.
/// </param>
internal sealed class Gate(GateKind kind, int least, Formula[] inputs) : Formula
{
    public GateKind Kind => kind;

    public int Least => least;

    public Formula[] Inputs => inputs;

    /// <summary>Null for a gate written in place.</summary>
    public string? Name { get; init; }

    /// <summary>Whether the inputs are copies of one block, with no component in common.</summary>
    public bool IsCopies { get; init; }

    /// <summary>Whether a formula is free of not and xor, so that no failure can ever mend it.</summary>
    public static bool IsCoherent(Formula top) => Below(top).TrueForAll(gate => gate.Kind == GateKind.AtLeast);

    /// <summary>The gates at and below a formula, each once, inputs before the gates they feed.</summary>
    public static List<Gate> Below(Formula top)
    {
        List<Gate> gates = [];
        HashSet<Formula> seen = [];
        Visit(top);
        return gates;

        void Visit(Formula formula)
        {
            if (formula is not Gate gate || !seen.Add(gate))
                return;
            Array.ForEach(gate.Inputs, Visit);
            gates.Add(gate);
        }
    }
}
