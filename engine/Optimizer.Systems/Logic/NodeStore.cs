using System.Runtime.CompilerServices;
using Optimizer.Core;

namespace Optimizer.Systems.Logic;

/// <param name="Level">The place of its variable in the order; a terminal's is beyond all.</param>
internal record struct DiagramNode(int Level, int Low, int High, int Next = 0);

/// <summary>
/// The nodes of a decision diagram, each kept once, and a cache of recent results. Nodes 0 and 1 are the terminals, and
/// a node's number is above its children's.
/// </summary>
internal sealed class NodeStore(CancellationToken cancellation)
{
    public const int MaxNodes = 1 << 23;
    private const long MaxSteps = 60_000_000;
    private DiagramNode[] _nodes = [new(int.MaxValue, 0, 0), new(int.MaxValue, 1, 1), .. new DiagramNode[1022]];
    private int[] _buckets = new int[1024];
    private Cached[] _cache = new Cached[1024];
    private long _steps;

    public int Count { get; private set; } = 2;

    public ref readonly DiagramNode this[int node] => ref _nodes[node];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(int level, int low, int high)
    {
        ref int first = ref _buckets[Hash(level, low, high) & (_buckets.Length - 1)];
        for (int node = first; node != 0; node = _nodes[node].Next)
        {
            if (_nodes[node].Low == low && _nodes[node].High == high && _nodes[node].Level == level)
                return node;
        }

        _nodes[Count] = new DiagramNode(level, low, high, first);
        first = Count;
        if (++Count == _nodes.Length)
            Grow();
        return Count - 1;
    }

    /// <param name="operation">Above 0, so that an empty entry matches nothing.</param>
    /// <returns>−1 if the result is not remembered.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Recall(int operation, int first, int second)
    {
        ref var entry = ref _cache[Hash(operation, first, second) & (_cache.Length - 1)];
        return entry.First == first && entry.Second == second && entry.Operation == operation ? entry.Result : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Remember(int operation, int first, int second, int result)
    {
        if ((++_steps & 0xFFFF) == 0)
            CheckWork();
        _cache[Hash(operation, first, second) & (_cache.Length - 1)] = new Cached(operation, first, second, result);
        return result;
    }

    /// <summary>The nodes that a root reaches, numbered afresh with the root last; the root's new number.</summary>
    public (DiagramNode[] Nodes, int Root) Extract(int root)
    {
        List<DiagramNode> nodes = [_nodes[0], _nodes[1]];
        int[] numbers = new int[root + 1];
        int top = Copy(root);
        return ([.. nodes], top);

        int Copy(int node)
        {
            if (node < 2 || numbers[node] != 0)
                return node < 2 ? node : numbers[node];
            var copy = new DiagramNode(_nodes[node].Level, Copy(_nodes[node].Low), Copy(_nodes[node].High));
            nodes.Add(copy);
            return numbers[node] = nodes.Count - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int a, int b, int c) =>
        (int)(
            (((ulong)a * 0x9E3779B97F4A7C15) + ((ulong)b * 0xC2B2AE3D27D4EB4F) + ((ulong)c * 0xD6E8FEB86659FD93)) >> 33
        );

    private static LimitExceededException TooLarge(FormattableString limit) =>
        new(
            "",
            $"the decision diagram needs more than the limit of {FormattableString.Invariant(limit)}; split the model, or list related components next to each other"
        );

    private void CheckWork()
    {
        cancellation.ThrowIfCancellationRequested();
        if (_steps > MaxSteps)
            throw TooLarge($"{MaxSteps:N0} steps");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        if (Count >= MaxNodes)
            throw TooLarge($"{MaxNodes:N0} nodes");

        Array.Resize(ref _nodes, 2 * Count);
        _buckets = new int[_nodes.Length];
        for (int node = 2; node < Count; node++)
        {
            ref int first = ref _buckets[
                Hash(_nodes[node].Level, _nodes[node].Low, _nodes[node].High) & (_buckets.Length - 1)
            ];
            (_nodes[node].Next, first) = (first, node);
        }

        var old = _cache;
        _cache = new Cached[Math.Min(_nodes.Length, 1 << 21)];
        foreach (var entry in old)
            _cache[Hash(entry.Operation, entry.First, entry.Second) & (_cache.Length - 1)] = entry;
    }

    private readonly record struct Cached(int Operation, int First, int Second, int Result);
}
