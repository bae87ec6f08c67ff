using System.Numerics;

namespace Optimizer.Core.Search;

/// <summary>Rows of scores, stored by column so that a search compares several rows at a time.</summary>
internal sealed class ScoreTable
{
    private readonly double[][] _columns;

    public ScoreTable(int objectives, int capacity)
    {
        // A row of NaN compares as false, so unused and removed rows are never found.
        _columns = new double[objectives][];
        for (int i = 0; i < objectives; i++)
        {
            _columns[i] = new double[capacity + Vector<double>.Count];
            Array.Fill(_columns[i], double.NaN);
        }
    }

    public int Count { get; private set; }

    public void Add(double[] scores)
    {
        for (int i = 0; i < scores.Length; i++)
            _columns[i][Count] = scores[i];
        Count++;
    }

    /// <summary>The other rows keep their numbers.</summary>
    public void Remove(int row) => _columns[0][row] = double.NaN;

    /// <summary>
    /// The last row below <paramref name="before"/> with no score above its bound; −1 if there is none.
    /// </summary>
    public int LastAtMost(double[] bounds, int before) => Last(bounds, 1, before);

    public int LastAtLeast(double[] bounds, int before) => Last(bounds, -1, before);

    private int Last(double[] bounds, double sign, int before)
    {
        Span<long> lanes = stackalloc long[Vector<long>.Count];
        int lastVector = (before - 1) & -Vector<double>.Count;
        for (int start = lastVector; start >= 0; start -= Vector<double>.Count)
        {
            var holds = Vector<long>.AllBitsSet;
            for (int i = 0; i < bounds.Length; i++)
            {
                var scores = Vector.LoadUnsafe(ref _columns[i][start]) * sign;
                holds &= Vector.LessThanOrEqual(scores, new Vector<double>(bounds[i] * sign));
            }

            if (holds == Vector<long>.Zero)
                continue;

            holds.StoreUnsafe(ref lanes[0]);
            for (int row = Math.Min(before, start + Vector<double>.Count) - 1; row >= start; row--)
            {
                if (lanes[row - start] != 0)
                    return row;
            }
        }

        return -1;
    }
}
