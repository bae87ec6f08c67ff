using Optimizer.Core.Execution;
using Optimizer.Systems.Exact;
using Optimizer.Systems.Models;
using Optimizer.Systems.Simulation;

namespace Optimizer.Systems;

/// <summary>
/// The whole way from a system to its figures: exact wherever a method exists, and simulated otherwise.
/// </summary>
internal static class Assessor
{
    private const int Steps = 200;

    public static async Task<Assessment> RunAsync(SystemModel system, Pipeline pipeline)
    {
        double[] times = TimesOf(system);
        if (system.Chain is { } chain)
            return OfChain(system, chain, times);

        var analysis = DeepStack.Run(() => new StructureAnalysis(system, pipeline.Cancellation));
        var assessment = new Assessment(system, times) { Structure = analysis.AtMissionEnd() };
        if (system.Mission is null)
            return assessment;

        var availability = analysis.NeedsSimulation
            ? await MissionSimulation.RunAsync(system, analysis.Diagram, times, pipeline)
            : DeepStack.Run(() => analysis.ExactAvailability(times));
        return assessment with
        {
            Availability = availability,
            FirstFailureShares = analysis.FirstFailureShares(),
            Reliability = analysis.Reliability(times),
            DowntimeImportance = analysis.DowntimeImportance(availability),
        };
    }

    private static double[] TimesOf(SystemModel system)
    {
        if (system.Mission is not { } mission)
            return [];

        double[] times = new double[Steps + 1];
        for (int step = 0; step < Steps; step++)
            times[step] = mission * step / Steps;
        times[Steps] = mission;
        return times;
    }

    private static Assessment OfChain(SystemModel system, StateChain states, double[] times) =>
        new(system, times)
        {
            Reliability = ChainSolution.Reliability(states.Chain, states.IsUp, times),
            Availability = ChainSolution.Availability(states.Chain, states.IsUp, times, "system"),
        };
}
