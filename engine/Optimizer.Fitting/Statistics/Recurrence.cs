using MathNet.Numerics.Distributions;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>What repairable units show without any model, on each unit's operating time.</summary>
internal sealed class Recurrence(UnitRecord[] units)
{
    private readonly Timeline[] _timelines = Array.ConvertAll(units, Timeline.Of);

    /// <summary>Laplace's U, above 0 where failures come ever faster; null with fewer than three failures to go by.</summary>
    public TestResult? Trend()
    {
        double excess = 0,
            variance = 0,
            count = 0;
        foreach (var (failures, end, endsInFailure) in _timelines)
        {
            // A failure that ends the observation fixes its length, and so is no evidence.
            double[] evidence = endsInFailure ? failures[..^1] : failures;
            (excess, variance, count) = (
                excess + evidence.Sum() - (evidence.Length * end / 2),
                variance + (evidence.Length * end * end / 12),
                count + evidence.Length
            );
        }

        double u = excess / Math.Sqrt(variance);
        return count >= 3 && variance > 0 ? new TestResult(u, 2 * Normal.CDF(0, 1, -Math.Abs(u))) : null;
    }

    /// <summary>
    /// Mean failures per unit by each age, with the robust errors of Lawless and Nadeau. Those come from differences
    /// between units, so a lone unit gets Poisson errors.
    /// </summary>
    public List<CurvePoint> MeanCumulative(double z)
    {
        var steps = _timelines
            .SelectMany((timeline, unit) => timeline.Failures.Select(time => (Time: time, Unit: unit)))
            .GroupBy(each => each.Time)
            .OrderBy(step => step.Key)
            .ToList();
        int[] byEnd = [.. Enumerable.Range(0, _timelines.Length).OrderBy(unit => _timelines[unit].End)];
        double[] own = new double[_timelines.Length];
        List<CurvePoint> curve = [];
        double mean = 0,
            expected = 0,
            endedSquares = 0;
        int ended = 0;
        foreach (var (index, step) in steps.Index())
        {
            for (; _timelines[byEnd[ended]].End < step.Key; ended++)
                endedSquares += Math.Pow(own[byEnd[ended]] - expected, 2);
            double atRisk = byEnd.Length - ended;
            foreach (var (_, unit) in step)
                (own[unit], mean, expected) = (
                    own[unit] + (1 / atRisk),
                    mean + (1 / atRisk),
                    expected + (1 / (atRisk * atRisk))
                );

            if (CurvePoint.IsReported(index, steps.Count))
                curve.Add(
                    CurvePoint.Positive(
                        step.Key,
                        mean,
                        Math.Sqrt(
                            own.Length == 1
                                ? mean
                                : endedSquares + byEnd.Skip(ended).Sum(unit => Math.Pow(own[unit] - expected, 2))
                        ),
                        z
                    )
                );
        }

        return curve;
    }

    private sealed record Timeline(double[] Failures, double End, bool EndsInFailure)
    {
        public static Timeline Of(UnitRecord unit)
        {
            List<double> failures = [];
            double clock = 0;
            foreach (var run in unit.Runs)
            {
                // Rounded, so that equal times stay equal after being split into runs and added up again.
                clock += run.Length;
                if (run.Ending == Ending.Failure)
                    failures.Add(Rounding.ToTwelveDigits(clock));
            }

            return new Timeline([.. failures], Rounding.ToTwelveDigits(clock), unit.Runs[^1].Ending == Ending.Failure);
        }
    }
}
