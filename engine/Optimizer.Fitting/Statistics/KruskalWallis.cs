using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

internal static class KruskalWallis
{
    /// <summary>Whether the units' completed runs differ in length, corrected for ties; null if there is nothing to compare.</summary>
    public static TestResult? Across(UnitRecord[] units)
    {
        double[][] samples =
        [
            .. units
                .Select(unit =>
                    unit.Runs.Where(run => run.Ending != Ending.Observation)
                        .Select(run => Rounding.ToTwelveDigits(run.Length))
                        .ToArray()
                )
                .Where(sample => sample.Length > 0),
        ];
        double[] ranks = samples.SelectMany(sample => sample).Ranks();
        double middle = (ranks.Length + 1) / 2.0,
            total = ranks.Sum(rank => Math.Pow(rank - middle, 2)),
            between = 0;
        int start = 0;
        foreach (double[] sample in samples)
            between += sample.Length * Math.Pow(ranks[start..(start += sample.Length)].Average() - middle, 2);

        double h = (ranks.Length - 1) * between / total;
        return samples.Length > 1 && ranks.Length > samples.Length && total > 0
            ? new TestResult(h, 1 - ChiSquared.CDF(samples.Length - 1, h))
            : null;
    }
}
