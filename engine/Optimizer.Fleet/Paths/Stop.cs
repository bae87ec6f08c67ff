using System.Runtime.CompilerServices;

namespace Optimizer.Fleet.Paths;

internal enum StopKind : byte
{
    /// <summary>A failure that can be repaired.</summary>
    Failure,
    CriticalFailure,
    Service,

    /// <summary>The path has been drawn only this far.</summary>
    Undrawn,
}

/// <summary>One point of a unit's path. None of it depends on T, m, y or Q.</summary>
/// <param name="Age">The unit's operating time.</param>
/// <param name="Cost">Of the repair or service.</param>
/// <param name="Duration">Likewise.</param>
internal readonly record struct Stop(double Age, double Cost, float Duration, StopKind Kind)
{
    /// <summary>Whether it is a critical failure, the m-th or a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EndsUnit(int earlierFailures, int failureLimit) =>
        Kind == StopKind.CriticalFailure || (Kind == StopKind.Failure && earlierFailures + 1 >= failureLimit);
}

/// <summary>The times that chance decides when a unit is replaced.</summary>
/// <param name="Overhaul">Infinite if the unit is scrapped.</param>
/// <param name="Lead">Of the order that has this unit's number.</param>
internal readonly record struct UnitTimes(double Planned, double Corrective, double Overhaul, double Lead);
