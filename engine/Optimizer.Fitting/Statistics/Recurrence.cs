using MathNet.Numerics.Distributions;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>What repairable units show without any model, on each unit's operating time.</summary>
internal sealed class Recurrence(UnitRecord[] units)
{
    private const int FewestFailuresForTrend = 3;
    private readonly Timeline[] _timelines = Array.ConvertAll(units, Timeline.Of);

    /// <summary>Laplace's U, above 0 where failures come ever faster; null with too few failures to go by.</summary>
    public TestResult? LaplaceTrend()
    {
        // With no trend, each failure is uniform over its unit's time, with mean end / 2 and variance end² / 12.
        double excess = 0;
        double variance = 0;
        int count = 0;
        foreach (var (failures, end, endsInFailure) in _timelines)
        {
            // A failure that ends the observation only fixes its length.
            double[] times = endsInFailure ? failures[..^1] : failures;
            excess += times.Sum();
            excess -= times.Length * end / 2;
            variance += times.Length * end * end / 12;
            count += times.Length;
        }

        bool isTestable = count >= FewestFailuresForTrend && variance > 0;
        if (!isTestable)
            return null;

        double u = excess / Math.Sqrt(variance);
        return new TestResult(u, P: 2 * Normal.CDF(0, 1, -Math.Abs(u)));
    }

    /// <summary>The mean cumulative function: the failures of a unit by each age.</summary>
    public List<CurvePoint> MeanCumulative(double z)
    {
        var failuresByTime = _timelines
            .SelectMany((timeline, unit) => timeline.Failures.Select(time => (Time: time, Unit: unit)))
            .GroupBy(failure => failure.Time, failure => failure.Unit)
            .OrderBy(failedUnits => failedUnits.Key)
            .ToList();
        var estimator = new MeanCumulativeEstimator(_timelines);
        List<CurvePoint> curve = [];
        foreach (var (step, failedUnits) in failuresByTime.Index())
        {
            double time = failedUnits.Key;
            estimator.EndObservationsBefore(time);
            foreach (int unit in failedUnits)
                estimator.AddFailure(unit);
            if (CurvePoint.IsReported(step, failuresByTime.Count))
                curve.Add(CurvePoint.WithLogLimits(time, estimator.Mean, Math.Sqrt(estimator.Variance()), z));
        }

        return curve;
    }

    /// <summary>
    /// Nelson's estimate as it moves through time, with the robust variance of Lawless and Nadeau. That is the sum of
    /// each unit's squared residual: what the unit added to the mean, less what a unit at risk was expected to add.
    /// </summary>
    private sealed class MeanCumulativeEstimator(Timeline[] timelines)
    {
        private readonly int[] _unitsByEnd =
        [
            .. Enumerable.Range(0, timelines.Length).OrderBy(unit => timelines[unit].End),
        ];
        private readonly double[] _contributions = new double[timelines.Length];
        private double _expectedContribution;
        private double _varianceFromEnded;
        private int _ended;

        public double Mean { get; private set; }

        public void EndObservationsBefore(double time)
        {
            while (timelines[_unitsByEnd[_ended]].End < time)
            {
                _varianceFromEnded += SquaredResidual(_unitsByEnd[_ended]);
                _ended++;
            }
        }

        public void AddFailure(int unit)
        {
            double atRisk = timelines.Length - _ended;
            Mean += 1 / atRisk;
            _contributions[unit] += 1 / atRisk;
            _expectedContribution += 1 / (atRisk * atRisk);
        }

        public double Variance()
        {
            // A lone unit has no other to differ from, so it gets the variance of a Poisson count.
            if (timelines.Length == 1)
                return Mean;
            return _varianceFromEnded + _unitsByEnd.Skip(_ended).Sum(SquaredResidual);
        }

        private double SquaredResidual(int unit) => Math.Pow(_contributions[unit] - _expectedContribution, 2);
    }

    /// <summary>Its times are rounded, so that equal ones stay equal when summed from different runs.</summary>
    private sealed record Timeline(double[] Failures, double End, bool EndsInFailure)
    {
        public static Timeline Of(UnitRecord unit)
        {
            List<double> failures = [];
            double clock = 0;
            foreach (var run in unit.Runs)
            {
                clock += run.Length;
                if (run.EndsInFailure)
                    failures.Add(Rounding.ToTwelveDigits(clock));
            }

            return new Timeline([.. failures], Rounding.ToTwelveDigits(clock), unit.Runs[^1].EndsInFailure);
        }
    }
}
