using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Optimizer.Core;
using Optimizer.Replacement.Policies;
using static System.FormattableString;

namespace Optimizer.Replacement.Simulation;

/// <summary>Lays a block's cycles end to end under one policy, to count the replacements within each horizon.</summary>
internal static class HorizonWalk
{
    public const int MaxReplacements = 10_000;

    /// <summary>The block's mean of min(1, y / N), taking 1 where N is 0.</summary>
    public static double StockShare(Scenario scenario, PathBlock block, ReplacementPolicy policy)
    {
        if (scenario.Spares is null)
            return 1;

        // Without spares, all that matters is whether there is any replacement.
        Span<double> counts = stackalloc double[PathBlock.Horizons];
        Count(block, policy, scenario.Horizon!.Value, counts, most: policy.Spares == 0 ? 1 : int.MaxValue);

        var spares = new Vector<double>(policy.Spares);
        var sum = Vector<double>.Zero;
        for (int i = 0; i < counts.Length; i += Vector<double>.Count)
        {
            var count = Vector.LoadUnsafe(ref counts[i]);
            sum += Vector.ConditionalSelect(Vector.GreaterThan(count, spares), spares / count, Vector<double>.One);
        }

        return Vector.Sum(sum) / PathBlock.Horizons;
    }

    /// <summary>Writes each horizon's completed replacements, up to <paramref name="most"/>, to its entry of the counts.</summary>
    public static void Count(
        PathBlock block,
        ReplacementPolicy policy,
        double horizon,
        Span<double> counts,
        int most = int.MaxValue
    )
    {
        int width = Vector<double>.Count;
        int spares = policy.Spares;
        var age = new Vector<double>(policy.ReplacementAge);
        var end = new Vector<double>(horizon);
        double[] ends = block.Ends[policy.FailureLimit - 1];

        // Four vectors of horizons walk side by side in registers: few enough to finish early, enough to hide latency.
        for (int first = 0; first < PathBlock.Horizons; first += 4 * width)
        {
            Walkers a = default;
            Walkers b = default;
            Walkers c = default;
            Walkers d = default;
            for (int done = 0; done < most; done++)
            {
                if (done > MaxReplacements)
                    throw TooManyReplacements(policy);

                // Past its last row a horizon goes on in the next column, so it meets no cycle twice within the block.
                int cycle = (first + (done * PathBlock.Horizons) + (done / PathBlock.Rows)) & (PathBlock.Cycles - 1);
                var durations = done < spares ? block.InStock : block.OutOfStock;
                a.Clock += Length(ends, durations, age, cycle);
                b.Clock += Length(ends, durations, age, cycle + width);
                c.Clock += Length(ends, durations, age, cycle + (2 * width));
                d.Clock += Length(ends, durations, age, cycle + (3 * width));
                var earliest = Vector.MinNative(Vector.MinNative(a.Clock, b.Clock), Vector.MinNative(c.Clock, d.Clock));
                if (Vector.GreaterThanAll(earliest, end))
                    break;
                a.Count += OneIfWithin(a.Clock, end);
                b.Count += OneIfWithin(b.Clock, end);
                c.Count += OneIfWithin(c.Clock, end);
                d.Count += OneIfWithin(d.Clock, end);
            }

            a.Count.CopyTo(counts[first..]);
            b.Count.CopyTo(counts[(first + width)..]);
            c.Count.CopyTo(counts[(first + (2 * width))..]);
            d.Count.CopyTo(counts[(first + (3 * width))..]);
        }
    }

    /// <summary>The lengths of several cycles, each with its replacement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Length(
        double[] ends,
        PathBlock.ReplacementDurations durations,
        Vector<double> age,
        int cycle
    )
    {
        var failure = Load(ends, cycle);
        var ifCorrective = failure + Load(durations.Corrective, cycle);
        var ifPlanned = age + Load(durations.Planned, cycle);
        return Vector.ConditionalSelect(Vector.LessThan(failure, age), ifCorrective, ifPlanned);
    }

    /// <summary>The block's arrays are padded, so this needs no bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] values, int start) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OneIfWithin(Vector<double> clock, Vector<double> end) =>
        Vector.AsVectorDouble(Vector.LessThanOrEqual(clock, end)) & Vector<double>.One;

    private static LimitExceededException TooManyReplacements(ReplacementPolicy policy) =>
        new(
            "horizon",
            Invariant($"with T = {policy.ReplacementAge} and m = {policy.FailureLimit}, a horizon holds more than ")
                + Invariant($"the limit of {MaxReplacements:N0} replacements; ")
                + "check the units, shorten the horizon or raise the least T"
        );

    /// <summary>One vector of horizons.</summary>
    private struct Walkers
    {
        public Vector<double> Clock;
        public Vector<double> Count;
    }
}
