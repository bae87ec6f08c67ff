using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Simulation;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// Simulates the mean number of failures against operating time, over the longest record and with its preventive actions.
/// The band shows the uncertainty of the parameters, not the scatter between units.
/// </summary>
internal static class ExpectedFailures
{
    private const int Points = 40;
    private const int Draws = 100;
    private const int EventsPerDraw = 4000;

    public static async Task<List<CurvePoint>> Of(
        Fit fit,
        ObservationSet observations,
        double level,
        RandomStream random,
        Pipeline pipeline
    )
    {
        var longest = observations.Units.MaxBy(unit => unit.Runs.Sum(run => run.Length))!;
        List<double> actions = [];
        double end = 0;
        foreach (var run in longest.Runs)
        {
            end += run.Length;
            actions.AddRange(run.Ending == Ending.Preventive ? [end] : []);
        }

        int events = observations.Units.Max(unit => unit.Runs.Length),
            units = Math.Clamp(EventsPerDraw / events, 4, 256);
        int draws = Math.Clamp(Draws * EventsPerDraw / (events * units), 20, Draws);
        double[][] sets =
        [
            fit.Values,
            .. Enumerable
                .Range(0, draws)
                .Select(i => fit.Draws[((2 * i) + 1) * fit.Draws.Length / (2 * draws)])
                .Where(fit.Family.Allows),
        ];
        double[][] curves = new double[sets.Length][];
        await pipeline.RunAsync(sets.Length, i =>
            curves[i] = Simulate(
                fit.Family,
                sets[i],
                [.. actions, end],
                i == 0 ? 8 * units : units,
                (20 * events) + 100,
                random
            )
        );

        return
        [
            .. Enumerable
                .Range(0, Points)
                .Select(i =>
                {
                    var (lower, upper) = Fit.LimitsRound(
                        curves[0][i],
                        [.. curves.Skip(1).Select(curve => curve[i]).Order()],
                        level
                    );
                    return new CurvePoint(end * (i + 1) / Points, curves[0][i], lower, upper);
                }),
        ];
    }

    /// <param name="stops">The preventive actions, and last the end.</param>
    /// <param name="mostEvents">An extreme draw could fail without end; it lies outside the band however early it is stopped.</param>
    private static double[] Simulate(
        ModelFamily family,
        double[] values,
        double[] stops,
        int units,
        int mostEvents,
        RandomStream random
    )
    {
        var clocks = new ModeClocks(new FailureModel(family.SpecOf(values)), units);
        clocks.Renew(random);
        int[] nextStop = new int[units];
        double[] failures = new double[Points];
        for (int step = 0, running = units; running > 0 && step < mostEvents; step++)
        {
            clocks.Settle();
            for (int unit = 0; unit < units; unit++)
            {
                if (nextStop[unit] == stops.Length)
                    continue;
                if (clocks.Due[unit] < stops[nextStop[unit]])
                {
                    failures[Math.Min(Points - 1, (int)(clocks.Due[unit] / stops[^1] * Points))] += 1.0 / units;
                    clocks.Repair(unit, default);
                }
                else if (++nextStop[unit] < stops.Length)
                {
                    clocks.Act(unit, stops[nextStop[unit] - 1], family.PreventiveEffect(values), chance: 0.5);
                }
                else
                {
                    running--;
                }
            }
        }

        for (int i = 1; i < Points; i++)
            failures[i] += failures[i - 1];
        return failures;
    }
}
