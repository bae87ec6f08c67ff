using System.Runtime.CompilerServices;

namespace Optimizer.Fleet.Simulation;

/// <summary>Machines in order of arrival. Any may leave at any time, and none is in it twice.</summary>
internal sealed class MachineLine(int machines)
{
    // A ring through one extra place, which is both its head and its end.
    private readonly int[] _next = new int[machines + 1];
    private readonly int[] _previous = new int[machines + 1];

    public int Count { get; private set; }

    public int First => _next[End];

    /// <summary>What follows the last machine.</summary>
    public int End { get; } = machines;

    public int After(int machine) => _next[machine];

    public void Clear()
    {
        _next[End] = End;
        _previous[End] = End;
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(int machine)
    {
        int last = _previous[End];
        _next[last] = machine;
        _previous[machine] = last;
        _next[machine] = End;
        _previous[End] = machine;
        Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(int machine)
    {
        _next[_previous[machine]] = _next[machine];
        _previous[_next[machine]] = _previous[machine];
        Count--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeFirst()
    {
        int machine = First;
        Leave(machine);
        return machine;
    }
}
