using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Optimizer.Plugins;

/// <summary>
/// Moves spans in and out of vectors. A short last piece is padded and takes the same route as the rest, so an
/// element's result does not depend on its place in the span.
/// </summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Load(ReadOnlySpan<double> values, int start) =>
        values.Length - start >= Vector<double>.Count ? Vector.LoadUnsafe(in values[start]) : LoadRest(values[start..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector<double> vector, Span<double> values, int start)
    {
        if (values.Length - start >= Vector<double>.Count)
        {
            vector.StoreUnsafe(ref values[start]);
            return;
        }

        // Passing a copy by reference lets the caller's vector stay in a register.
        var copy = vector;
        StoreRest(ref copy, values[start..]);
    }

    private static Vector<double> LoadRest(ReadOnlySpan<double> rest)
    {
        Span<double> padded = stackalloc double[Vector<double>.Count];
        for (int i = 0; i < padded.Length; i++)
            padded[i] = rest[Math.Min(i, rest.Length - 1)];
        return Vector.LoadUnsafe(ref padded[0]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StoreRest(ref Vector<double> vector, Span<double> rest) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Vector<double>, double>(ref vector), rest.Length).CopyTo(rest);
}
