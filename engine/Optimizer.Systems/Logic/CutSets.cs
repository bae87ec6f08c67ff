using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Logic;

/// <param name="Share">Of the sum of all the minimal cut sets' probabilities.</param>
internal sealed record CutSet(int[] Components, double Probability, double Share);

/// <summary>
/// The minimal sets of failed components that fail the system while all the others work. They are held in a
/// zero-suppressed diagram, built by Rauzy's recursion, so billions can be counted and summed without listing them.
/// </summary>
internal sealed class CutSets
{
    private readonly DiagramNode[] _nodes;
    private readonly int _root;
    private readonly int[] _order;

    public CutSets(DecisionDiagram diagram, CancellationToken cancellation)
    {
        var store = new NodeStore(cancellation);
        int[] minimal = new int[diagram.Nodes.Length];
        minimal[1] = 1;
        for (int node = 2; node < minimal.Length; node++)
        {
            var (level, low, high, _) = diagram.Nodes[node];
            minimal[node] = Join(store, level, minimal[low], Without(store, minimal[high], minimal[low]));
        }

        (_nodes, _root) = store.Extract(minimal[diagram.Root]);
        _order = diagram.Order;
    }

    /// <summary>Exact up to 2⁵³.</summary>
    public double Count => Sums(Array.ConvertAll(_order, _ => 1.0))[_root];

    /// <summary>For each component, the share of the cut sets' summed probability that is in sets which hold it.</summary>
    public double[] Shares(double[] probabilities)
    {
        double[] below = Sums(probabilities),
            reach = new double[_nodes.Length],
            shares = new double[probabilities.Length];
        reach[_root] = 1 / below[_root];
        for (int node = _root; node > 1; node--)
        {
            var (level, low, high, _) = _nodes[node];
            double through = reach[node] * probabilities[_order[level]];
            shares[_order[level]] += through * below[high];
            reach[high] += through;
            reach[low] += reach[node];
        }

        return shares;
    }

    /// <summary>The likeliest sets, likeliest first.</summary>
    public List<CutSet> Likeliest(double[] probabilities, int count)
    {
        double total = Sums(probabilities)[_root];
        double[] best = new double[_nodes.Length];
        (best[0], best[1]) = (-1, 1);
        for (int node = 2; node < best.Length; node++)
            best[node] = Math.Max(
                best[_nodes[node].Low],
                probabilities[_order[_nodes[node].Level]] * best[_nodes[node].High]
            );

        // Each set follows the best branches down from one that an earlier set passed by.
        List<CutSet> sets = [];
        List<Branch> passed = _root == 0 ? [] : [new(_root, [], 1)];
        while (sets.Count < count && passed.MaxBy(branch => branch.Probability * best[branch.Node]) is { } branch)
        {
            passed.Remove(branch);
            while (branch.Node > 1)
            {
                var (level, low, high, _) = _nodes[branch.Node];
                Branch without = branch with { Node = low },
                    with =
                        new(
                            high,
                            branch.Components.Push(_order[level]),
                            branch.Probability * probabilities[_order[level]]
                        );
                (branch, var other) = best[low] == best[branch.Node] ? (without, with) : (with, without);
                passed.AddRange(other.Node == 0 ? [] : [other]);
            }

            sets.Add(new CutSet([.. branch.Components.Order()], branch.Probability, branch.Probability / total));
        }

        return sets;
    }

    private static int Join(NodeStore store, int level, int low, int high) =>
        high == 0 ? low : store.Find(level, low, high);

    /// <summary>The sets that hold none of the others. Both families are minimal, so only terminal 1 has the empty set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Without(NodeStore store, int sets, int others)
    {
        int level = store[sets].Level;
        while (sets > 1 && store[others].Level < level)
            others = store[others].Low;
        if (others == 1 || sets == others)
            return 0;
        if (sets < 2 || others == 0)
            return sets;
        if (store.Recall(1, sets, others) is var known and >= 0)
            return known;

        DiagramNode ours = store[sets],
            theirs = store[others];
        int result =
            level < theirs.Level
                ? Join(store, level, Without(store, ours.Low, others), Without(store, ours.High, others))
                : Join(
                    store,
                    level,
                    Without(store, ours.Low, theirs.Low),
                    Without(store, Without(store, ours.High, theirs.High), theirs.Low)
                );
        return store.Remember(1, sets, others, result);
    }

    private double[] Sums(double[] weights)
    {
        double[] sums = new double[_nodes.Length];
        sums[1] = 1;
        for (int node = 2; node < sums.Length; node++)
            sums[node] = sums[_nodes[node].Low] + (weights[_order[_nodes[node].Level]] * sums[_nodes[node].High]);
        return sums;
    }

    private sealed record Branch(int Node, ImmutableStack<int> Components, double Probability);
}
