using System.Runtime.CompilerServices;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// Walks through the ages at which lives failed, counting those at risk. A unit is at risk after its entry, and a
/// failure within an interval counts at the interval's end.
/// </summary>
internal sealed class RiskTable
{
    // The count of an exit is negative for survivors, so that one sort orders both kinds.
    private readonly double[] _exitAges;
    private readonly double[] _exitCounts;
    private readonly double[] _entryAges;
    private readonly double[] _entryCounts;
    private readonly double _atRiskFromNew;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RiskTable(Life[] lives)
    {
        _exitAges = Array.ConvertAll(lives, life => life.ExitAge);
        _exitCounts = Array.ConvertAll(lives, SignedCount);
        Array.Sort(_exitAges, _exitCounts);

        var lateEntrants = Array.FindAll(lives, life => life.Entry > 0 && WasAtRisk(life));
        _entryAges = Array.ConvertAll(lateEntrants, EntryAge);
        _entryCounts = Array.ConvertAll(lateEntrants, life => life.Count);
        Array.Sort(_entryAges, _entryCounts);

        _atRiskFromNew = -_entryCounts.Sum();
        double lastFailureAge = double.NegativeInfinity;
        for (int i = 0; i < _exitAges.Length; i++)
        {
            _atRiskFromNew += Math.Abs(_exitCounts[i]);
            if (_exitCounts[i] > 0 && _exitAges[i] != lastFailureAge)
            {
                lastFailureAge = _exitAges[i];
                RowCount++;
            }
        }
    }

    /// <summary>The number of distinct ages at which a life failed.</summary>
    public int RowCount { get; }

    public IEnumerable<(double Age, double Failed, double AtRisk)> Rows()
    {
        double atRisk = _atRiskFromNew;
        int entry = 0;
        int exit = 0;
        while (exit < _exitAges.Length)
        {
            double age = _exitAges[exit];
            for (; entry < _entryAges.Length && _entryAges[entry] < age; entry++)
                atRisk += _entryCounts[entry];

            double failed = 0;
            double exited = 0;
            for (; exit < _exitAges.Length && _exitAges[exit] == age; exit++)
            {
                failed += Math.Max(0, _exitCounts[exit]);
                exited += Math.Abs(_exitCounts[exit]);
            }

            if (failed > 0)
                yield return (age, failed, atRisk);
            atRisk -= exited;
        }
    }

    /// <summary>A survivor that leaves as it enters was never at risk.</summary>
    private static bool WasAtRisk(Life life) => !life.Survived || life.Lower > life.Entry;

    private static double SignedCount(Life life)
    {
        if (!WasAtRisk(life))
            return 0;
        return life.Survived ? -life.Count : life.Count;
    }

    /// <summary>A unit that fails as it enters must count as at risk, so it enters just before.</summary>
    private static double EntryAge(Life life) => life.Entry == life.Upper ? Math.BitDecrement(life.Entry) : life.Entry;
}
