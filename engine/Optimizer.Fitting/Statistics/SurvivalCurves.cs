using System.Runtime.CompilerServices;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// Survival by Kaplan and Meier, with Greenwood's variance and log-log limits, and the cumulative hazard by Nelson and
/// Aalen. A unit is at risk after its entry. A failure within an interval counts at the interval's end.
/// </summary>
internal sealed record SurvivalCurves(List<CurvePoint> KaplanMeier, List<CurvePoint> NelsonAalen)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SurvivalCurves Of(Life[] lives, double z)
    {
        // An exit's count is negative for survivors. One that leaves as it enters was never at risk.
        var (exits, exitCounts) = Sorted(
            lives,
            life => life.Survived ? life.Lower : life.Upper,
            life =>
                !life.Survived ? life.Count
                : life.Lower > life.Entry ? -life.Count
                : 0
        );
        var late = Array.FindAll(lives, life => life.Entry > 0 && (!life.Survived || life.Lower > life.Entry));
        var (entries, entryCounts) = Sorted(
            late,
            life => life.Entry == life.Upper ? Math.BitDecrement(life.Entry) : life.Entry,
            life => life.Count
        );
        double atRisk = -entryCounts.Sum(),
            lastFailure = -1;
        int steps = 0;
        for (int i = 0; i < exits.Length; i++)
        {
            atRisk += Math.Abs(exitCounts[i]);
            (steps, lastFailure) =
                exitCounts[i] > 0 && exits[i] != lastFailure ? (steps + 1, exits[i]) : (steps, lastFailure);
        }

        var curves = new SurvivalCurves([], []);
        double survival = 1,
            greenwood = 0,
            hazard = 0,
            variance = 0;
        for (int i = 0, entered = 0, step = 0; i < exits.Length; )
        {
            double time = exits[i],
                failed = 0,
                left = 0;
            for (; entered < entries.Length && entries[entered] < time; entered++)
                atRisk += entryCounts[entered];
            for (; i < exits.Length && exits[i] == time; i++)
                (failed, left) = (failed + Math.Max(0, exitCounts[i]), left + Math.Abs(exitCounts[i]));

            if (failed > 0)
            {
                (survival, greenwood) = (
                    survival * (1 - (failed / atRisk)),
                    greenwood + (failed / (atRisk * (atRisk - failed)))
                );
                (hazard, variance) = (hazard + (failed / atRisk), variance + (failed / (atRisk * atRisk)));
                if (CurvePoint.IsReported(step++, steps))
                {
                    curves.KaplanMeier.Add(Survival(time, survival, greenwood, z));
                    curves.NelsonAalen.Add(CurvePoint.Positive(time, hazard, Math.Sqrt(variance), z));
                }
            }

            atRisk -= left;
        }

        return curves;
    }

    private static CurvePoint Survival(double time, double survival, double greenwood, double z)
    {
        double power = Math.Exp(z * Math.Sqrt(greenwood) / -Math.Log(survival));
        return survival <= 0
            ? new(time, 0, 0, 0)
            : new(
                time,
                survival,
                Math.Pow(survival, power),
                Math.Pow(survival, 1 / power),
                survival * Math.Sqrt(greenwood)
            );
    }

    private static (double[] Times, double[] Counts) Sorted(
        Life[] lives,
        Func<Life, double> time,
        Func<Life, double> count
    )
    {
        double[] times = Array.ConvertAll(lives, time.Invoke),
            counts = Array.ConvertAll(lives, count.Invoke);
        Array.Sort(times, counts);
        return (times, counts);
    }
}
