using MathNet.Numerics.RootFinding;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <summary>The best of the unbounded parameters at one value of the bounded ones.</summary>
/// <param name="Value">That of the parameter being profiled.</param>
internal sealed record ProfilePoint(double Value, Subspace Subspace, Peak Peak)
{
    public double[] Values => Subspace.ValuesAt(Peak.Place);
}

/// <summary>
/// The profile likelihood of a bounded parameter such as q. It often has several maxima, some very near a bound or on
/// it, so the whole range is scanned and each hill climbed.
/// </summary>
internal sealed class Profile
{
    private const int HillsClimbed = 3;
    private const int PointsWithinLimits = 16;

    // Steps of 0.05, closing in on both ends: over n repairs, a q of order 1 / n from either end already matters.
    private static readonly double[] Shares =
    [
        0,
        1e-6,
        1e-5,
        1e-4,
        3e-4,
        1e-3,
        2e-3,
        5e-3,
        0.01,
        0.02,
        0.035,
        .. Enumerable.Range(1, 19).Select(i => i * 0.05),
        0.97,
        0.98,
        0.99,
        0.997,
        0.999,
        0.9999,
        0.99999,
        1,
    ];

    private readonly Func<double, double[], ProfilePoint> _maximise;
    private readonly SortedList<double, ProfilePoint> _points = [];
    private readonly double[] _start;

    /// <param name="maximise">Maximises over the other parameters at a value of this one, from a given start.</param>
    /// <param name="isCoarse">Scans a quarter of the points, for a profile within a profile.</param>
    public Profile(
        Coordinate range,
        double[] start,
        Func<double, double[], ProfilePoint> maximise,
        bool isCoarse = false
    )
    {
        (_maximise, _start) = (maximise, start);
        var scan = Shares
            .Where((_, i) => !isCoarse || i % 4 == 0 || i == Shares.Length - 1)
            .Select(share => At(range.Low + (share * (range.High - range.Low))))
            .ToList();
        var hills = Enumerable
            .Range(0, scan.Count)
            .Select(i => (Top: scan[i], Left: scan[Math.Max(0, i - 1)], Right: scan[Math.Min(scan.Count - 1, i + 1)]))
            .Where(hill =>
                hill.Top.Peak.Covariance is not null
                && hill.Top.Peak.Height >= Math.Max(hill.Left.Peak.Height, hill.Right.Peak.Height)
            );
        foreach (var hill in hills.OrderByDescending(hill => hill.Top.Peak.Height).Take(isCoarse ? 1 : HillsClimbed))
            Maximiser.Along(value => At(value).Peak.Height, hill.Left.Value, hill.Right.Value);

        // A bound is preferred to a point beside it that is higher only by rounding.
        Best = _points.Values.MaxBy(point =>
            point.Peak.Height + (point.Value == range.Low || point.Value == range.High ? 1e-7 : 0)
        )!;
    }

    public ProfilePoint Best { get; }

    /// <summary>The points found so far that stand on a maximum, ascending.</summary>
    public List<ProfilePoint> Points => [.. _points.Values.Where(point => point.Peak.Covariance is not null)];

    /// <summary>The outermost values at which the profile is within <paramref name="drop"/> of its top.</summary>
    public (double Lower, double Upper) Limits(double drop)
    {
        double floor = Best.Peak.Height - drop;
        List<ProfilePoint> points = [.. _points.Values];
        int first = points.FindIndex(point => point.Peak.Height >= floor),
            last = points.FindLastIndex(point => point.Peak.Height >= floor);
        double lower = first == 0 ? points[0].Value : Crossing(points[first - 1].Value, points[first].Value);
        double upper =
            last == points.Count - 1 ? points[^1].Value : Crossing(points[last].Value, points[last + 1].Value);
        for (int i = 1; i < PointsWithinLimits; i++)
            At(lower + ((upper - lower) * i / PointsWithinLimits));
        return (lower, upper);

        double Crossing(double from, double to) =>
            Brent.TryFindRoot(
                value => Math.Max(At(value).Peak.Height - floor, -1e6),
                from,
                to,
                1e-5 * (to - from),
                50,
                out double root
            )
                ? root
                : (from + to) / 2;
    }

    private ProfilePoint At(double value)
    {
        if (_points.TryGetValue(value, out var known))
            return known;
        var neighbour = _points
            .Values.Where(point => point.Peak.Covariance is not null)
            .MinBy(point => Math.Abs(point.Value - value));
        return _points[value] = _maximise(value, neighbour?.Values ?? _start);
    }
}
