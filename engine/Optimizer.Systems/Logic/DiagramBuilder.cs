using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Logic;

/// <summary>Turns formulas into reduced, ordered binary decision diagrams with one order of the components.</summary>
internal sealed class DiagramBuilder
{
    private readonly NodeStore _store;
    private readonly Dictionary<Formula, int> _built = [];
    private readonly int[] _order;
    private readonly int[] _levels;

    public DiagramBuilder(Formula top, int components, CancellationToken cancellation)
    {
        _store = new NodeStore(cancellation);
        _order = VariableOrder.Of(top, components);
        _levels = new int[components];
        for (int level = 0; level < _order.Length; level++)
            _levels[_order[level]] = level;
    }

    private enum Operation
    {
        And = 1,
        Or,
        Xor,
    }

    public DecisionDiagram Build(Formula formula)
    {
        var (nodes, root) = _store.Extract(NodeOf(formula));
        return new DecisionDiagram(nodes, root, _order);
    }

    private int NodeOf(Formula formula)
    {
        if (formula is Leaf leaf)
            return _store.FindOrAdd(_levels[leaf.Component], Terminals.False, Terminals.True);
        if (_built.TryGetValue(formula, out int known))
            return known;

        var gate = (Gate)formula;
        int[] inputs = Array.ConvertAll(gate.Inputs, NodeOf);
        Array.Sort(inputs, DeepestFirst);
        int node = gate.Kind switch
        {
            GateKind.Not => Fold(Operation.Xor, Terminals.True, inputs),
            GateKind.Xor => Fold(Operation.Xor, Terminals.False, inputs),
            _ when gate.Least == 1 => Fold(Operation.Or, Terminals.False, inputs),
            _ when gate.Least == inputs.Length => Fold(Operation.And, Terminals.True, inputs),
            _ => AtLeast(gate.Least, inputs),
        };
        _built[formula] = node;
        return node;
    }

    /// <summary>In this order each input goes on top of what is already there, and does not rebuild it.</summary>
    private int DeepestFirst(int first, int second)
    {
        int byLevel = _store[second].Level.CompareTo(_store[first].Level);
        return byLevel != 0 ? byLevel : first - second;
    }

    private int Fold(Operation operation, int start, int[] inputs)
    {
        int result = start;
        foreach (int input in inputs)
            result = Apply(operation, input, result);
        return result;
    }

    private int AtLeast(int least, int[] inputs)
    {
        // Entry k says that at least k of the inputs so far have failed.
        int[] atLeast = new int[least + 1];
        atLeast[0] = Terminals.True;
        for (int i = 0; i < inputs.Length; i++)
        {
            // A count that the remaining inputs cannot lift to the goal is not needed.
            int remaining = inputs.Length - 1 - i;
            int lowest = Math.Max(1, least - remaining);
            int highest = Math.Min(least, i + 1);
            for (int k = highest; k >= lowest; k--)
            {
                int withThisInput = Apply(Operation.And, inputs[i], atLeast[k - 1]);
                atLeast[k] = Apply(Operation.Or, withThisInput, atLeast[k]);
            }
        }

        return atLeast[least];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Apply(Operation operation, int first, int second)
    {
        // Every operation is symmetric, and in this order a terminal comes first.
        if (first > second)
            (first, second) = (second, first);
        if (first == second)
            return operation == Operation.Xor ? Terminals.False : first;
        if (first == Terminals.False)
            return operation == Operation.And ? Terminals.False : second;
        if (first == Terminals.True && operation != Operation.Xor)
            return operation == Operation.And ? second : Terminals.True;

        int known = _store.Recall((int)operation, first, second);
        if (known != NodeStore.NotRemembered)
            return known;

        // This is Shannon's expansion on the upper of the two variables. A node below that level does not depend on it.
        var a = _store[first];
        var b = _store[second];
        int level = Math.Min(a.Level, b.Level);
        int low = Apply(operation, a.Level == level ? a.Low : first, b.Level == level ? b.Low : second);
        int high = Apply(operation, a.Level == level ? a.High : first, b.Level == level ? b.High : second);
        int result = low == high ? low : _store.FindOrAdd(level, low, high);
        _store.Remember((int)operation, first, second, result);
        return result;
    }
}
