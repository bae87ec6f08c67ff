using System.Runtime.CompilerServices;
using Optimizer.Core;

namespace Optimizer.Systems.Logic;

/// <summary>
/// The nodes of a decision diagram, each kept once, and a cache of recent results. A node's number is above its
/// children's.
/// </summary>
internal sealed class NodeStore(CancellationToken cancellation)
{
    public const int NotRemembered = -1;

    private const int MaxNodes = 1 << 23;
    private const long MaxSteps = 60_000_000;
    private const int StepsBetweenChecks = 1 << 16;
    private const int MaxCached = 1 << 21;
    private const int FirstCapacity = 1024;
    private const int EndOfBucket = 0;

    private DiagramNode[] _nodes = WithTerminals();
    private int[] _buckets = new int[FirstCapacity];
    private Cached[] _cache = new Cached[FirstCapacity];
    private int _count = Terminals.Count;
    private long _steps;

    public ref readonly DiagramNode this[int node] => ref _nodes[node];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindOrAdd(int level, int low, int high)
    {
        ref int bucket = ref BucketOf(level, low, high);
        for (int node = bucket; node != EndOfBucket; node = _nodes[node].Next)
        {
            if (_nodes[node].Low == low && _nodes[node].High == high && _nodes[node].Level == level)
                return node;
        }

        int added = _count;
        _nodes[added] = new DiagramNode(level, low, high, Next: bucket);
        bucket = added;
        _count++;
        if (_count == _nodes.Length)
            Grow();
        return added;
    }

    /// <param name="operation">Above 0, so that an empty entry matches nothing.</param>
    /// <returns>The result, or <see cref="NotRemembered"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Recall(int operation, int first, int second)
    {
        ref var entry = ref EntryOf(operation, first, second);
        bool matches = entry.First == first && entry.Second == second && entry.Operation == operation;
        return matches ? entry.Result : NotRemembered;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remember(int operation, int first, int second, int result)
    {
        _steps++;
        if (_steps % StepsBetweenChecks == 0)
            CheckWork();
        EntryOf(operation, first, second) = new Cached(operation, first, second, result);
    }

    /// <summary>The nodes that a root reaches, numbered afresh with the root last; the root's new number.</summary>
    public (DiagramNode[] Nodes, int Root) Extract(int root)
    {
        const int NotCopied = 0;
        List<DiagramNode> copies = [_nodes[Terminals.False], _nodes[Terminals.True]];
        int[] newNumbers = new int[root + 1];
        int newRoot = Copy(root);
        return ([.. copies], newRoot);

        int Copy(int node)
        {
            if (node < Terminals.Count)
                return node;
            if (newNumbers[node] != NotCopied)
                return newNumbers[node];

            int low = Copy(_nodes[node].Low);
            int high = Copy(_nodes[node].High);
            newNumbers[node] = copies.Count;
            copies.Add(new DiagramNode(_nodes[node].Level, low, high));
            return newNumbers[node];
        }
    }

    private static DiagramNode[] WithTerminals()
    {
        var nodes = new DiagramNode[FirstCapacity];
        nodes[Terminals.False] = new DiagramNode(int.MaxValue, Terminals.False, Terminals.False);
        nodes[Terminals.True] = new DiagramNode(int.MaxValue, Terminals.True, Terminals.True);
        return nodes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int a, int b, int c)
    {
        ulong mixed =
            ((ulong)a * 0x9E3779B97F4A7C15) + ((ulong)b * 0xC2B2AE3D27D4EB4F) + ((ulong)c * 0xD6E8FEB86659FD93);
        return (int)(mixed >> 33);
    }

    private static LimitExceededException TooLarge(FormattableString limit) =>
        new(
            "",
            $"the decision diagram needs more than the limit of {FormattableString.Invariant(limit)}; "
                + "split the model, or list related components next to each other"
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int BucketOf(int level, int low, int high) =>
        ref _buckets[Hash(level, low, high) & (_buckets.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Cached EntryOf(int operation, int first, int second) =>
        ref _cache[Hash(operation, first, second) & (_cache.Length - 1)];

    private void CheckWork()
    {
        cancellation.ThrowIfCancellationRequested();
        if (_steps > MaxSteps)
            throw TooLarge($"{MaxSteps:N0} steps");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        if (_count >= MaxNodes)
            throw TooLarge($"{MaxNodes:N0} nodes");

        Array.Resize(ref _nodes, 2 * _count);
        _buckets = new int[_nodes.Length];
        for (int node = Terminals.Count; node < _count; node++)
        {
            ref int bucket = ref BucketOf(_nodes[node].Level, _nodes[node].Low, _nodes[node].High);
            _nodes[node].Next = bucket;
            bucket = node;
        }

        var oldCache = _cache;
        _cache = new Cached[Math.Min(_nodes.Length, MaxCached)];
        foreach (var entry in oldCache)
            EntryOf(entry.Operation, entry.First, entry.Second) = entry;
    }

    private readonly record struct Cached(int Operation, int First, int Second, int Result);
}
