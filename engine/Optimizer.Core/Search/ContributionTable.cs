using System.Numerics;
using System.Runtime.CompilerServices;

namespace Optimizer.Core.Search;

/// <summary>
/// The epsilon contribution of each point of a front: by how much the front would get worse without it, as a share of
/// an objective's range (the additive epsilon indicator). Points are stored by column, to be compared several at a
/// time.
/// </summary>
internal sealed class ContributionTable
{
    private readonly double[] _weights;
    private readonly double[][] _columns;
    private readonly double[] _contributions;
    private int _count;

    /// <param name="weights">One over each objective's range.</param>
    public ContributionTable(double[] weights, int capacity)
    {
        _weights = weights;
        _contributions = new double[capacity + Vector<double>.Count];

        // Unused rows hold infinity, which is never the nearest.
        _columns = Array.ConvertAll(weights, _ => new double[_contributions.Length]);
        foreach (double[] column in _columns)
            Array.Fill(column, double.PositiveInfinity);
    }

    public double this[int row] => _contributions[row];

    public void Add(double[] scores, double contribution)
    {
        for (int i = 0; i < _columns.Length; i++)
            _columns[i][_count] = scores[i] * _weights[i];
        _contributions[_count] = contribution;
        _count++;
    }

    /// <summary>What a point with these scores would contribute; 0 or less if it is dominated.</summary>
    public double ContributionOf(double[] scores)
    {
        var least = Vector<double>.One;
        for (int start = 0; start < _count; start += Vector<double>.Count)
            least = Vector.MinNative(least, Shortfall(scores, start, 1));

        Span<double> lanes = stackalloc double[Vector<double>.Count];
        least.StoreUnsafe(ref lanes[0]);
        double contribution = 1;
        foreach (double lane in lanes)
            contribution = Math.Min(contribution, lane);
        return contribution;
    }

    /// <summary>What a point would contribute to a front of one other point.</summary>
    public double ContributionBeside(double[] other, double[] scores)
    {
        double contribution = double.NegativeInfinity;
        for (int i = 0; i < _weights.Length; i++)
            contribution = Math.Max(contribution, (other[i] - scores[i]) * _weights[i]);
        return contribution;
    }

    /// <summary>Lowers the contribution of every point that a newcomer could stand in for.</summary>
    public void MakeWayFor(double[] scores)
    {
        for (int start = 0; start < _count; start += Vector<double>.Count)
        {
            var contributions = Vector.LoadUnsafe(ref _contributions[start]);
            Vector.MinNative(contributions, Shortfall(scores, start, -1)).StoreUnsafe(ref _contributions[start]);
        }
    }

    /// <summary>The most by which each of several rows falls short of the scores; with sign −1, the reverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Shortfall(double[] scores, int start, double sign)
    {
        var most = new Vector<double>(double.NegativeInfinity);
        for (int i = 0; i < scores.Length; i++)
        {
            var difference = Vector.LoadUnsafe(ref _columns[i][start]) - new Vector<double>(scores[i] * _weights[i]);
            most = Vector.MaxNative(most, difference * sign);
        }

        return most;
    }
}
