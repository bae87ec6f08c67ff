using System.Runtime.CompilerServices;

namespace Optimizer.Fleet.Simulation;

/// <summary>
/// How much each moment of a run counts. It is linear between evenly spaced nodes, and nothing after the last.
/// </summary>
internal sealed class TimeWeights
{
    private readonly Segment[] _segments;
    private readonly double _step;
    private readonly double _stepsPerTime;

    public TimeWeights(double end, double[] nodes)
    {
        End = end;
        _step = end / (nodes.Length - 1);
        _stepsPerTime = 1 / _step;

        // The last is for a time that rounding puts at the very end.
        _segments = new Segment[nodes.Length];
        _segments[^1] = new Segment(nodes[^1], 0, 0);
        for (int i = nodes.Length - 2; i >= 0; i--)
        {
            double remaining = _segments[i + 1].Remaining + (_step * (nodes[i] + nodes[i + 1]) / 2);
            _segments[i] = new Segment(nodes[i], (nodes[i + 1] - nodes[i]) / _step, remaining);
        }
    }

    public double End { get; }

    /// <summary>The integral over the whole run.</summary>
    public double Total => _segments[0].Remaining;

    public static TimeWeights Even(double end) => new(end, [1, 1]);

    /// <param name="remaining">The integral from this time on.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double time, out double remaining)
    {
        int index = double.ConvertToIntegerNative<int>(time * _stepsPerTime);
        ref var segment = ref _segments[index];
        double into = time - (index * _step);
        double rise = segment.Slope * into;
        remaining = segment.Remaining - (into * (segment.Weight + (0.5 * rise)));
        return segment.Weight + rise;
    }

    private readonly record struct Segment(double Weight, double Slope, double Remaining);
}
