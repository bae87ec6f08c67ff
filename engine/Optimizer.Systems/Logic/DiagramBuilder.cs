using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Logic;

/// <summary>Turns formulas into reduced, ordered binary decision diagrams that share one order of the components.</summary>
internal sealed class DiagramBuilder
{
    private const int And = 1,
        Or = 2,
        Xor = 3;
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

    public DecisionDiagram Build(Formula formula)
    {
        var (nodes, root) = _store.Extract(NodeOf(formula));
        return new DecisionDiagram(nodes, root, _order);
    }

    private int NodeOf(Formula formula)
    {
        if (formula is Leaf leaf)
            return _store.Find(_levels[leaf.Component], 0, 1);
        if (_built.TryGetValue(formula, out int known))
            return known;

        // Deepest first: each input then goes on top of what is there, and does not rebuild it.
        var gate = (Gate)formula;
        int[] inputs = Array.ConvertAll(gate.Inputs, NodeOf);
        Array.Sort(inputs, (first, second) =>
            _store[first].Level != _store[second].Level
                ? _store[second].Level.CompareTo(_store[first].Level)
                : first - second
        );
        return _built[formula] = gate.Kind switch
        {
            GateKind.Not => Fold(Xor, 1, inputs),
            GateKind.Xor => Fold(Xor, 0, inputs),
            _ => gate.Least == 1 ? Fold(Or, 0, inputs)
            : gate.Least == inputs.Length ? Fold(And, 1, inputs)
            : AtLeast(gate.Least, inputs),
        };
    }

    private int Fold(int operation, int result, int[] inputs)
    {
        foreach (int input in inputs)
            result = Apply(operation, input, result);
        return result;
    }

    private int AtLeast(int least, int[] inputs)
    {
        // Entry k: at least k of the inputs so far. Those that the remaining inputs cannot lift to the goal are skipped.
        int[] atLeast = new int[least + 1];
        atLeast[0] = 1;
        for (int i = 0; i < inputs.Length; i++)
        {
            for (int k = Math.Min(least, i + 1); k >= Math.Max(1, least - (inputs.Length - 1 - i)); k--)
                atLeast[k] = Apply(Or, Apply(And, inputs[i], atLeast[k - 1]), atLeast[k]);
        }

        return atLeast[least];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Apply(int operation, int first, int second)
    {
        if (first > second)
            (first, second) = (second, first);
        if (first == second)
            return operation == Xor ? 0 : first;
        if (first == 0)
            return operation == And ? 0 : second;
        if (first == 1 && operation != Xor)
            return operation == And ? second : 1;
        if (_store.Recall(operation, first, second) is var known and >= 0)
            return known;

        DiagramNode a = _store[first],
            b = _store[second];
        int level = Math.Min(a.Level, b.Level);
        int low = Apply(operation, a.Level == level ? a.Low : first, b.Level == level ? b.Low : second);
        int high = Apply(operation, a.Level == level ? a.High : first, b.Level == level ? b.High : second);
        return _store.Remember(operation, first, second, low == high ? low : _store.Find(level, low, high));
    }
}
