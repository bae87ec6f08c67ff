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
    // Each node stands for a family of sets, and these are the families of the terminals.
    private const int NoSets = Terminals.False;
    private const int OnlyEmptySet = Terminals.True;

    private const int WithoutOperation = 1;

    private readonly DiagramNode[] _nodes;
    private readonly int _root;
    private readonly int[] _order;

    public CutSets(DecisionDiagram diagram, CancellationToken cancellation)
    {
        var store = new NodeStore(cancellation);
        int[] minimal = new int[diagram.Nodes.Length];
        minimal[Terminals.True] = OnlyEmptySet;
        for (int node = Terminals.Count; node < minimal.Length; node++)
        {
            var (level, low, high, _) = diagram.Nodes[node];
            int needingComponent = Without(store, minimal[high], minimal[low]);
            minimal[node] = Join(store, level, minimal[low], needingComponent);
        }

        (_nodes, _root) = store.Extract(minimal[diagram.Root]);
        _order = diagram.Order;
    }

    /// <summary>Exact up to 2⁵³.</summary>
    public double Count => SumsOfProducts(Array.ConvertAll(_order, _ => 1.0))[_root];

    /// <summary>For each component, the share of the sets' summed probability that is in sets which hold it.</summary>
    public double[] Shares(double[] probabilities)
    {
        double[] below = SumsOfProducts(probabilities);
        double[] reach = new double[_nodes.Length];
        double[] shares = new double[probabilities.Length];
        reach[_root] = 1 / below[_root];
        for (int node = _root; node >= Terminals.Count; node--)
        {
            var (level, low, high, _) = _nodes[node];
            int component = _order[level];
            double through = reach[node] * probabilities[component];
            shares[component] += through * below[high];
            reach[high] += through;
            reach[low] += reach[node];
        }

        return shares;
    }

    /// <summary>The likeliest sets, likeliest first.</summary>
    public List<CutSet> Likeliest(double[] probabilities, int count)
    {
        if (_root == NoSets)
            return [];

        double total = SumsOfProducts(probabilities)[_root];
        double[] best = LargestProducts(probabilities);

        // Each set follows the best branches down from one that an earlier set passed by.
        List<CutSet> sets = [];
        List<Branch> passed = [new Branch(_root, [], Probability: 1)];
        while (sets.Count < count && passed.Count > 0)
        {
            var branch = passed.MaxBy(each => each.Probability * best[each.Node])!;
            passed.Remove(branch);
            while (branch.Node >= Terminals.Count)
            {
                var (without, with) = Fork(branch, probabilities);
                bool isBestWithout = best[without.Node] == best[branch.Node];
                var other = isBestWithout ? with : without;
                if (other.Node != NoSets)
                    passed.Add(other);
                branch = isBestWithout ? without : with;
            }

            sets.Add(new CutSet([.. branch.Components.Order()], branch.Probability, branch.Probability / total));
        }

        return sets;
    }

    private static int Join(NodeStore store, int level, int low, int high) =>
        high == NoSets ? low : store.FindOrAdd(level, low, high);

    /// <summary>
    /// The sets that hold none of the others. Both families are minimal, so only a terminal has the empty set.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Without(NodeStore store, int sets, int others)
    {
        // A set with a component above this level cannot be part of any of ours.
        int level = store[sets].Level;
        while (sets >= Terminals.Count && store[others].Level < level)
            others = store[others].Low;
        if (others == OnlyEmptySet || sets == others)
            return NoSets;
        if (sets < Terminals.Count || others == NoSets)
            return sets;

        int known = store.Recall(WithoutOperation, sets, others);
        if (known != NodeStore.NotRemembered)
            return known;

        var ours = store[sets];
        var theirs = store[others];
        int low;
        int high;
        if (level < theirs.Level)
        {
            low = Without(store, ours.Low, others);
            high = Without(store, ours.High, others);
        }
        else
        {
            low = Without(store, ours.Low, theirs.Low);
            high = Without(store, ours.High, theirs.High);
            high = Without(store, high, theirs.Low);
        }

        int result = Join(store, level, low, high);
        store.Remember(WithoutOperation, sets, others, result);
        return result;
    }

    /// <summary>The two ways on from a branch: without its node's component, and with it.</summary>
    private (Branch Without, Branch With) Fork(Branch branch, double[] probabilities)
    {
        var (level, low, high, _) = _nodes[branch.Node];
        int component = _order[level];
        var without = new Branch(low, branch.Components, branch.Probability);
        var with = new Branch(high, branch.Components.Push(component), branch.Probability * probabilities[component]);
        return (without, with);
    }

    /// <summary>For each node, the sum over its sets of the product of their components' weights.</summary>
    private double[] SumsOfProducts(double[] weights)
    {
        double[] sums = new double[_nodes.Length];
        sums[OnlyEmptySet] = 1;
        for (int node = Terminals.Count; node < sums.Length; node++)
        {
            var (level, low, high, _) = _nodes[node];
            sums[node] = sums[low] + (weights[_order[level]] * sums[high]);
        }

        return sums;
    }

    /// <summary>For each node, the probability of its likeliest set.</summary>
    private double[] LargestProducts(double[] probabilities)
    {
        double[] largest = new double[_nodes.Length];

        // Even a set of probability 0 must win against having no set.
        largest[NoSets] = -1;
        largest[OnlyEmptySet] = 1;
        for (int node = Terminals.Count; node < largest.Length; node++)
        {
            var (level, low, high, _) = _nodes[node];
            largest[node] = Math.Max(largest[low], probabilities[_order[level]] * largest[high]);
        }

        return largest;
    }

    /// <summary>A path from the root to a node, with the components that it has taken.</summary>
    private sealed record Branch(int Node, ImmutableStack<int> Components, double Probability);
}
