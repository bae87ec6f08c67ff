using System.Runtime.CompilerServices;
using Optimizer.Contracts;

namespace Optimizer.Core.Models;

/// <summary>Which age an action's q scales. The numbers are those that a scenario uses.</summary>
internal enum KijimaType
{
    /// <summary>The mode's repair process decides.</summary>
    Unstated = 0,

    /// <summary>The age gained since the last action.</summary>
    I = 1,

    /// <summary>The whole virtual age.</summary>
    II = 2,
}

/// <summary>What an action does to a failure mode. The default is whatever the mode's own repair does.</summary>
/// <param name="Q">The user's stated effect, if any.</param>
internal readonly record struct Effect(double? Q = null, KijimaType Kijima = KijimaType.Unstated)
{
    /// <summary>For an effect that states its Kijima type, and so needs no plugin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Condition ApplyKijima(in UnitHistory history)
    {
        double q = Q.GetValueOrDefault();
        return Kijima == KijimaType.I ? history.ScaleRunTime(q) : history.ScaleAge(q);
    }
}
