using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Logic;

/// <summary>The chances that something has failed and that it works. Both are kept, since 1 − p would lose a small one.</summary>
internal readonly record struct Chance(double Failed, double Working)
{
    public static Chance OfFailure(double failed) => new(failed, 1 - failed);
}

/// <summary>The system's chance of having failed, given that one component has, and given that it has not.</summary>
/// <param name="Difference">The first less the second, summed without that subtraction.</param>
internal sealed record Conditional(double IfFailed, double IfWorking, double Difference);

/// <summary>A finished binary decision diagram. A node's high branch is taken where its component has failed.</summary>
/// <param name="order">The component at each level.</param>
internal sealed class DecisionDiagram(DiagramNode[] nodes, int root, int[] order)
{
    public DiagramNode[] Nodes => nodes;

    public int Root => root;

    public int[] Order => order;

    /// <summary>For independent components.</summary>
    public Chance ChanceOf(Chance[] components) => Chances(components)[root];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasFailed(bool[] failed)
    {
        int node = root;
        while (node > 1)
            node = failed[order[nodes[node].Level]] ? nodes[node].High : nodes[node].Low;
        return node == 1;
    }

    /// <summary>For every component at once, from one pass up and one down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Conditional[] Conditionals(Chance[] components)
    {
        int levels = order.Length;
        var below = Chances(components);
        double[] reach = new double[nodes.Length],
            ifFailed = new double[levels],
            ifWorking = new double[levels],
            difference = new double[levels];

        // A path that skips a level fails the system whatever that component does. A segment tree adds it to each such level.
        double[] skipping = new double[2 * levels];
        reach[root] = 1;
        Skip(-1, root, 1);
        for (int node = root; node > 1; node--)
        {
            var (level, low, high, _) = nodes[node];
            var (failed, working) = components[order[level]];
            ifFailed[level] += reach[node] * below[high].Failed;
            ifWorking[level] += reach[node] * below[low].Failed;
            difference[level] +=
                reach[node]
                * (
                    below[low].Failed < 0.5
                        ? below[high].Failed - below[low].Failed
                        : below[low].Working - below[high].Working
                );
            reach[high] += reach[node] * failed;
            reach[low] += reach[node] * working;
            Skip(level, high, reach[node] * failed);
            Skip(level, low, reach[node] * working);
        }

        var conditionals = new Conditional[levels];
        for (int level = 0; level < levels; level++)
        {
            double skipped = 0;
            for (int i = levels + level; i > 0; i /= 2)
                skipped += skipping[i];
            conditionals[order[level]] = new Conditional(
                ifFailed[level] + skipped,
                ifWorking[level] + skipped,
                difference[level]
            );
        }

        return conditionals;

        void Skip(int level, int child, double chance)
        {
            for (
                int from = levels + level + 1, to = levels + Math.Min(levels, nodes[child].Level);
                child != 0 && from < to;
                from /= 2, to /= 2
            )
            {
                if (from % 2 == 1)
                    skipping[from++] += chance * below[child].Failed;
                if (to % 2 == 1)
                    skipping[--to] += chance * below[child].Failed;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Chance[] Chances(Chance[] components)
    {
        var chances = new Chance[nodes.Length];
        (chances[0], chances[1]) = (new(0, 1), new(1, 0));
        for (int node = 2; node < nodes.Length; node++)
        {
            Chance own = components[order[nodes[node].Level]],
                low = chances[nodes[node].Low],
                high = chances[nodes[node].High];
            chances[node] = new(
                (own.Failed * high.Failed) + (own.Working * low.Failed),
                (own.Failed * high.Working) + (own.Working * low.Working)
            );
        }

        return chances;
    }
}
