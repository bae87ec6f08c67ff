namespace Optimizer.Core.Simulation;

/// <summary>How far to reach for the exposures that plain sampling hardly ever draws.</summary>
/// <param name="Least">
/// For rare early failures, or null. Below it, exposures are drawn evenly and not in ratios.
/// </param>
/// <param name="Most">For the long lives of a heavy tail; null if there is none.</param>
internal sealed record ExposureReach(double? Least, double? Most);

/// <summary>
/// Draws a share of each unit's first exposures log-uniformly from the extremes, and the rest as usual (a defensive
/// mixture). The unit's weight takes up the likelihood ratio, so weighted sums stay unbiased.
/// </summary>
/// <param name="weights">One for each unit, multiplied as it draws.</param>
internal sealed class ImportanceSampler(ExposureReach reach, int modes, double[] weights)
{
    /// <summary>From this many failures on, a unit draws as usual. Every weighted draw adds to the variance.</summary>
    public const int WeightedFailures = 32;
    private const double LeastExposure = 1e-300;
    private const double EarlyUpTo = 0.3;
    private const double LateFrom = 3;
    private const double FirstLateShare = 0.3;

    // A third life from far out in the tail could overflow, and adds next to nothing to a mean.
    private const int MostLateDraws = 2;
    private static readonly double[] EarlyShares = [0.5, 0.4, 0.25];
    private readonly LogUniform _early = new(0, EarlyUpTo, shift: reach.Least ?? 1);
    private readonly LogUniform _late = new(LateFrom, reach.Most ?? LateFrom, shift: 0);
    private readonly int[] _draws = new int[weights.Length];
    private readonly int[] _lateDraws = new int[weights.Length];

    public void Renew()
    {
        Array.Clear(_draws);
        Array.Clear(_lateDraws);
    }

    /// <summary>A unit draws once for each mode when it is new, and then once after each failure.</summary>
    public double NextExposure(int unit, double uniform)
    {
        _draws[unit]++;
        var (early, late) = SharesAfter(Math.Max(0, _draws[unit] - modes), unit);
        double usual = 1 - early - late;
        if (usual == 1)
            return -Math.Log(uniform);

        double exposure;
        if (uniform < early)
        {
            exposure = _early.At(uniform / early);
        }
        else if (uniform < early + late)
        {
            exposure = _late.At((uniform - early) / late);
            _lateDraws[unit]++;
        }
        else
        {
            exposure = -Math.Log(Math.Max((uniform - early - late) / usual, LeastExposure));
        }

        double extraDensity = (early * _early.Density(exposure)) + (late * _late.Density(exposure));
        weights[unit] /= usual + (extraDensity * Math.Exp(exposure));
        return exposure;
    }

    private (double Early, double Late) SharesAfter(int failures, int unit)
    {
        bool reachesEarly = reach.Least is not null && failures < EarlyShares.Length;
        bool reachesLate = reach.Most is not null && failures < WeightedFailures && _lateDraws[unit] < MostLateDraws;
        double early = reachesEarly ? EarlyShares[failures] : 0;
        double late = reachesLate ? FirstLateShare / (failures + 1) : 0;

        // A new unit's modes divide the shares between them, and two extremes must leave room for the usual draws.
        double scale = (failures == 0 ? 1.0 / modes : 1) * (reachesEarly && reachesLate ? 0.7 : 1);
        return (scale * early, scale * late);
    }

    /// <param name="shift">Added to a value before its logarithm is taken, so that the range may start at 0.</param>
    private sealed class LogUniform(double from, double to, double shift)
    {
        private readonly double _width = Math.Log((to + shift) / (from + shift));

        public double At(double uniform) =>
            Math.Max(((from + shift) * Math.Exp(uniform * _width)) - shift, LeastExposure);

        public double Density(double value) => value >= from && value < to ? 1 / ((value + shift) * _width) : 0;
    }
}
