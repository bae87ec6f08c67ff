using System.Runtime.CompilerServices;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Simulation;

/// <summary>
/// Counts each event of a path once, by its age and by the failures before it. Running sums over both then give the
/// totals of every (T, m) at once, so the cost of a sample hardly depends on the number of policies.
/// </summary>
internal sealed class CycleTally(AgeGrid grid, int failureLimit)
{
    private readonly int _stride = grid.Count + 1;
    private readonly Cell[] _cells = new Cell[failureLimit * (grid.Count + 1)];

    public static int IndexOf(AgeGrid grid, ReplacementPolicy policy) =>
        ((policy.FailureLimit - 1) * grid.Count) + grid.IndexOf(policy.ReplacementAge);

    /// <summary>Records the age at which a cycle ends if m is <paramref name="earlierFailures"/> + 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEnd(int earlierFailures, double age)
    {
        ref var cell = ref _cells[(earlierFailures * _stride) + grid.FirstAfter(age)];
        cell.Ends++;
        cell.EndAges += age;
    }

    /// <summary>Records a repair, which happens under every m above <paramref name="failures"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRepair(int failures, double start, double duration, double cost)
    {
        ref var cell = ref AddStop(failures, start, duration);
        cell.Repairs++;
        cell.RepairCost += cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddService(int failures, double start, double duration) =>
        AddStop(failures, start, duration).Services++;

    /// <summary>Writes the totals of every (T, m), placed by <see cref="IndexOf"/>, and starts afresh.</summary>
    public void Drain(Span<CycleTotals> table)
    {
        int ages = grid.Count;
        for (int failures = 0; failures < failureLimit; failures++)
        {
            var cells = _cells.AsSpan(failures * _stride, _stride);
            var row = table.Slice(failures * ages, ages);

            // Cycles that end before T end correctively, having had the repairs of this row and of those above.
            Cell before = default;
            for (int i = 0; i < ages; i++)
            {
                before.Add(cells[i]);
                var earlier = failures == 0 ? default : table[((failures - 1) * ages) + i];
                row[i] = new CycleTotals
                {
                    Cycles = before.Ends,
                    Corrective = before.Ends,
                    Length = before.EndAges,
                    Repairs = earlier.Repairs + before.Repairs,
                    RepairCost = earlier.RepairCost + before.RepairCost,
                    Services = earlier.Services + before.Services,
                    Downtime = earlier.Downtime + before.Downtime + cells[i].CutShort,
                };
            }

            // The others are cut off at T, and give up the rest of their lives.
            Cell after = default;
            for (int i = ages - 1; i >= 0; i--)
            {
                after.Add(cells[i + 1]);
                if (after.Ends == 0)
                    continue;
                row[i].Cycles += after.Ends;
                row[i].Length += after.Ends * grid.Ages[i];
                row[i].ResidualLife = Math.Max(0, after.EndAges - (after.Ends * grid.Ages[i]));
            }
        }

        Array.Clear(_cells);
    }

    /// <summary>Counts a stop's downtime, and returns the cell in which it starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Cell AddStop(int failures, double start, double duration)
    {
        int row = failures * _stride;
        int first = grid.FirstAfter(start);
        int index = first;
        for (; grid.Ages[index] < start + duration; index++)
            _cells[row + index].CutShort += grid.Ages[index] - start;
        _cells[row + index].Downtime += duration;
        return ref _cells[row + first];
    }

    /// <summary>What happened from the grid's previous age up to this one.</summary>
    private struct Cell
    {
        public double Ends;
        public double EndAges;
        public double Repairs;
        public double RepairCost;
        public double Services;
        public double Downtime;

        /// <summary>Downtime of stops still under way at exactly this age. It is not carried to later ones.</summary>
        public double CutShort;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Cell other)
        {
            Ends += other.Ends;
            EndAges += other.EndAges;
            Repairs += other.Repairs;
            RepairCost += other.RepairCost;
            Services += other.Services;
            Downtime += other.Downtime;
        }
    }
}
