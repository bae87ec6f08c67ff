using System.Runtime.CompilerServices;
using Optimizer.Contracts;

namespace Optimizer.Core.Models;

/// <summary>What an action does to a failure mode. The default is whatever the mode's own repair does.</summary>
/// <param name="Q">The user's stated effect, if any.</param>
/// <param name="Kijima">1 or 2; 0 leaves the meaning of q to the mode's repair process.</param>
internal readonly record struct Effect(double? Q = null, int Kijima = 0)
{
    /// <summary>For an effect that names its Kijima type, and so needs no plugin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Condition ApplyKijima(in UnitHistory history) =>
        Kijima == 1 ? history.ScaleRunTime(Q.GetValueOrDefault()) : history.ScaleAge(Q.GetValueOrDefault());
}
