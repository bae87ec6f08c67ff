using MathNet.Numerics.Statistics;
using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Simulation;

/// <summary>Availability by simulation. Standard errors come from the scatter between independent blocks of runs.</summary>
internal static class MissionSimulation
{
    private const int FewestBlocks = 20;
    private const int MaxModes = 5000;

    public static async Task<AvailabilityResult> RunAsync(
        SystemModel system,
        DecisionDiagram diagram,
        double[] calendar,
        Pipeline pipeline
    )
    {
        var modes = system
            .Components.SelectMany((component, i) => component.Modes.Select((_, mode) => (Component: i, Mode: mode)))
            .ToList();
        if (modes.Count > MaxModes)
            throw new LimitExceededException(
                "components",
                FormattableString.Invariant(
                    $"{modes.Count:N0} failure modes are above the limit of {MaxModes:N0} for a simulation"
                )
            );

        double[] times = Array.ConvertAll(calendar, system.Shutdowns.RunningTimeBy);
        var tallies = new MissionTally[
            Math.Max(FewestBlocks, (system.Runs + MissionSampler.Runs - 1) / MissionSampler.Runs)
        ];
        var random = RandomStream.For(system.Seed, RandomUse.Missions);
        var samplers = new Pool<MissionSampler>(() => new MissionSampler(system, diagram, times));
        await pipeline.RunAsync(
            tallies.Length,
            block => samplers.Use(sampler => tallies[block] = sampler.Draw(random.Split(block))),
            "Simulating"
        );

        Measured[] point = new Measured[times.Length],
            mean = new Measured[times.Length];
        double[] downtime = new double[tallies.Length];
        for (int step = 0; step < times.Length; step++)
        {
            point[step] = system.Shutdowns.IsStanding(calendar[step])
                ? default
                : PerRun(block => MissionSampler.Runs - tallies[block].Down[step]);
            mean[step] =
                step == 0
                    ? point[0]
                    : PerRun(block =>
                        MissionSampler.Runs - ((downtime[block] += tallies[block].Downtime[step]) / times[step])
                    );
        }

        List<ModeCounts> counts =
        [
            .. modes.Select(
                (each, i) =>
                    new ModeCounts(
                        each.Component,
                        each.Mode,
                        PerRun(block => tallies[block].ModeFailures[i]),
                        PerRun(block => tallies[block].ModeDowntime[i])
                    )
            ),
        ];
        var byComponent = counts.ToLookup(each => each.Component, each => each.Downtime.Value / times[^1]);
        return new AvailabilityResult(AvailabilityMethod.Simulation, point, mean)
        {
            Components =
            [
                .. system.Components.Select(
                    (component, i) => Chance.OfFailure(component.Probability ?? Math.Min(1, byComponent[i].Sum()))
                ),
            ],
            Counts = new SimulatedCounts(
                tallies.Length * MissionSampler.Runs,
                PerRun(block => tallies[block].Stops),
                PerRun(block => tallies[block].ModeFailures.Sum()),
                counts
            ),
        };

        Measured PerRun(Func<int, double> sumOfBlock)
        {
            double[] values = new double[tallies.Length];
            for (int block = 0; block < values.Length; block++)
                values[block] = sumOfBlock(block) / MissionSampler.Runs;
            return new Measured(
                ArrayStatistics.Mean(values),
                ArrayStatistics.StandardDeviation(values) / Math.Sqrt(values.Length)
            );
        }
    }
}
