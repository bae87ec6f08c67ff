using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Markov;
using Optimizer.Systems.Simulation;

namespace Optimizer.Systems;

/// <summary>The whole way from a system to its figures: exact wherever a method exists, and simulated otherwise.</summary>
internal static class Assessor
{
    private const int Steps = 200;
    private const int ListedCutSets = 20;

    public static Task<Assessment> RunAsync(SystemModel system, Pipeline options) =>
        Task.FromResult(
            DeepStack.Run(() =>
            {
                double[] times = system.Mission is { } mission
                    ? [.. Enumerable.Range(0, Steps).Select(step => mission * step / Steps), mission]
                    : [];
                return system.Chain is not var (_, isUp, chain)
                    ? OfStructure(system, times, options)
                    : new Assessment(system, times)
                    {
                        Reliability = ChainSolution.Reliability(chain, isUp, times),
                        Availability = ChainSolution.Availability(chain, isUp, times, "system"),
                    };
            })
        );

    private static Assessment OfStructure(SystemModel system, double[] times, Pipeline options)
    {
        var builder = new DiagramBuilder(system.Top!, system.Components.Length, options.Cancellation);
        var diagram = builder.Build(system.Top!);
        var cutSets = new CutSets(diagram, options.Cancellation);

        // Copies share their modes, and so their behaviour.
        Dictionary<Component, ComponentBehaviour> known = [];
        ComponentBehaviour[] components =
        [
            .. system
                .Components.Select(component => component with { Name = "" })
                .Select(kind =>
                    known.TryGetValue(kind, out var behaviour) ? behaviour : known[kind] = new ComponentBehaviour(kind)
                ),
        ];

        Chance[] atMission = WithoutRepair(system.Shutdowns.RunningTimeBy(system.Mission ?? 0));
        var likeliest = cutSets.Likeliest(Array.ConvertAll(atMission, chance => chance.Failed), ListedCutSets);
        var assessment = new Assessment(system, times)
        {
            Structure = new StructureResult(
                diagram.ChanceOf(atMission).Failed,
                cutSets.Count,
                likeliest,
                Importance.Rank(diagram, cutSets, atMission)
            ),
        };
        if (times.Length == 0)
            return assessment;

        var availability = AvailabilityOf(system, components, builder, diagram, times, options);
        var shares = known.Values.ToDictionary(behaviour => behaviour, behaviour => behaviour.FirstFailureShares());
        return assessment with
        {
            Reliability = ReliabilityOf(system, time => diagram.ChanceOf(WithoutRepair(time)).Working, times),
            Availability = availability,
            DowntimeImportance =
                availability.Components.Length > 0 && system.Components.Any(each => each.IsRepairable)
                    ? Importance.Rank(diagram, cutSets, availability.Components)
                    : null,
            FirstFailureShares = Array.ConvertAll(components, behaviour => shares[behaviour]),
        };

        Chance[] WithoutRepair(double time)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            return Array.ConvertAll(components, component => component.WithoutRepair(time));
        }
    }

    private static ReliabilityResult ReliabilityOf(SystemModel system, Func<double, double> survival, double[] times)
    {
        // With not or xor, a later failure can bring the system back, and it has no life.
        double[] curve = Array.ConvertAll(times, time => survival(system.Shutdowns.RunningTimeBy(time)));
        double? median = Gate.Below(system.Top!).TrueForAll(gate => gate.Kind == GateKind.AtLeast)
            ? Quadrature.Median(survival, times[^1])
            : null;
        return new ReliabilityResult(
            curve[^1],
            curve,
            median is { } middle ? Quadrature.OverAllTime(survival, middle > 0 ? middle : times[^1]) : null,
            median
        );
    }

    private static AvailabilityResult AvailabilityOf(
        SystemModel system,
        ComponentBehaviour[] components,
        DiagramBuilder builder,
        DecisionDiagram diagram,
        double[] times,
        Pipeline options
    )
    {
        bool mustSimulate = system.InsistsOnSimulation || system.Shutdowns.After < times[^1];
        if (system.Crews is not null)
        {
            return mustSimulate
                ? throw new LimitExceededException(
                    "crews",
                    "a limit on crews is solved as a Markov chain, which goes with neither shutdowns nor `method: simulation`"
                )
                : new CrewSolution(system, components, builder).Solve(times);
        }

        return mustSimulate || !components.All(component => component.HasExactAvailability)
            ? MissionSimulation.RunAsync(system, diagram, times, options).GetAwaiter().GetResult()
            : new IndependentSolution(components, builder).Solve(system, diagram, times);
    }
}
