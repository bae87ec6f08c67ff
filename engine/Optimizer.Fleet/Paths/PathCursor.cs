using System.Runtime.CompilerServices;

namespace Optimizer.Fleet.Paths;

/// <summary>A place on a unit's path.</summary>
/// <param name="unit">The unit's number within its run.</param>
/// <param name="first">Its place in its block.</param>
internal struct PathCursor(Stop[] stops, int unit, int first)
{
    private int _next = first;

    public readonly int Unit => unit;

    public readonly int StopsPassed => _next / PathBlock.Units;

    public readonly ref readonly Stop Next
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref stops[_next];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(int count) => _next += count * PathBlock.Units;
}
