using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>Lays a block's cycles end to end under one policy, to count the replacements within each horizon.</summary>
internal static class HorizonWalk
{
    public const int MaxReplacements = 10_000;

    /// <summary>The block's mean of min(1, y / N), taking 1 where N is 0.</summary>
    public static double StockShare(Scenario scenario, PathBlock block, Policy policy)
    {
        if (scenario.Spares is null)
            return 1;

        // Without spares, all that matters is whether there is any replacement.
        Span<double> counts = stackalloc double[PathBlock.Horizons];
        Count(block, policy, scenario.Horizon!.Value, counts, policy.Spares == 0 ? 1 : int.MaxValue);

        Vector<double> spares = new(policy.Spares),
            sum = Vector<double>.Zero;
        for (int i = 0; i < counts.Length; i += Vector<double>.Count)
        {
            var count = Vector.LoadUnsafe(ref counts[i]);
            sum += Vector.ConditionalSelect(Vector.GreaterThan(count, spares), spares / count, Vector<double>.One);
        }

        return Vector.Sum(sum) / PathBlock.Horizons;
    }

    /// <summary>Writes each horizon's completed replacements, up to <paramref name="most"/>, to its entry of <paramref name="counts"/>.</summary>
    public static void Count(
        PathBlock block,
        Policy policy,
        double horizon,
        Span<double> counts,
        int most = int.MaxValue
    )
    {
        // Four vectors of horizons walk side by side in registers: few enough to finish early, enough to hide latency.
        int width = Vector<double>.Count,
            spares = policy.Spares;
        Vector<double> age = new(policy.ReplacementAge),
            end = new(horizon);
        double[] ends = block.Ends[policy.FailureLimit - 1];
        for (int first = 0; first < PathBlock.Horizons; first += 4 * width)
        {
            Vector<double> a = default,
                b = default,
                c = default,
                d = default,
                countA = default,
                countB = default,
                countC = default,
                countD = default;
            for (int done = 0; done < most; done++)
            {
                if (done > MaxReplacements)
                    throw TooManyReplacements(policy);

                // Past its last row a horizon goes on in the next column, so it meets no cycle twice before the block is used up.
                int cycle = (first + (done * PathBlock.Horizons) + (done / PathBlock.Rows)) & (PathBlock.Cycles - 1);
                var durations = done < spares ? block.InStock : block.OutOfStock;
                a += Length(ends, durations, age, cycle);
                b += Length(ends, durations, age, cycle + width);
                c += Length(ends, durations, age, cycle + (2 * width));
                d += Length(ends, durations, age, cycle + (3 * width));
                if (Vector.GreaterThanAll(Vector.MinNative(Vector.MinNative(a, b), Vector.MinNative(c, d)), end))
                    break;
                countA += OneIfWithin(a, end);
                countB += OneIfWithin(b, end);
                countC += OneIfWithin(c, end);
                countD += OneIfWithin(d, end);
            }

            countA.CopyTo(counts[first..]);
            countB.CopyTo(counts[(first + width)..]);
            countC.CopyTo(counts[(first + (2 * width))..]);
            countD.CopyTo(counts[(first + (3 * width))..]);
        }
    }

    /// <summary>Of several cycles with their replacements. The block's arrays are padded, so these loads need no bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Length(
        double[] ends,
        PathBlock.ReplacementDurations durations,
        Vector<double> age,
        int cycle
    )
    {
        var failure = Load(ends, cycle);
        return Vector.ConditionalSelect(
            Vector.LessThan(failure, age),
            failure + Load(durations.Corrective, cycle),
            age + Load(durations.Planned, cycle)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] values, int start) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OneIfWithin(Vector<double> clock, Vector<double> end) =>
        Vector.AsVectorDouble(Vector.LessThanOrEqual(clock, end)) & Vector<double>.One;

    private static LimitExceededException TooManyReplacements(Policy policy) =>
        new(
            "horizon",
            FormattableString.Invariant(
                $"with T = {policy.ReplacementAge} and m = {policy.FailureLimit}, a horizon holds more than the limit of {MaxReplacements:N0} replacements; check the units, shorten the horizon or raise the least T"
            )
        );
}
