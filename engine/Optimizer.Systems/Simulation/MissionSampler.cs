using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Core.Simulation;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Systems.Simulation;

/// <summary>
/// Simulates a block of missions. Components are independent, so each is simulated alone for all the runs, and the
/// structure is then followed through their stops in order. One sampler serves one thread.
/// </summary>
internal sealed class MissionSampler(SystemModel system, DecisionDiagram diagram, double[] times)
{
    public const int Runs = 128;
    public const int MaxFailuresPerRun = 50_000;
    private readonly double _end = times[^1];
    private readonly CompetingModes?[] _components =
    [
        .. system.Components.Select(component =>
            component.Modes.IsEmpty ? null : new CompetingModes(component.Modes, Runs)
        ),
    ];
    private readonly Changes[] _changes = [.. Enumerable.Range(0, Runs).Select(_ => new Changes([], []))];
    private readonly bool[] _failed = new bool[system.Components.Length];

    public MissionTally Draw(RandomStream random)
    {
        var tally = new MissionTally(times, system.Components.Sum(component => component.Modes.Length));
        for (int i = 0, firstMode = 0; i < _components.Length; firstMode += system.Components[i++].Modes.Length)
        {
            var stream = random.Split(i);
            if (_components[i] is not null)
                DrawComponent(i, firstMode, stream, tally);
            for (int run = 0; _components[i] is null && run < Runs; run++)
            {
                if (stream.NextUniform() < system.Components[i].Probability)
                    _changes[run].Add(i, 0, double.PositiveInfinity);
            }
        }

        foreach (var changes in _changes)
            Follow(changes, tally);
        return tally;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawComponent(int component, int firstMode, RandomStream random, MissionTally tally)
    {
        var (units, modes, shutdowns) = (_components[component]!, system.Components[component].Modes, system.Shutdowns);
        Span<double> downtime = stackalloc double[Runs],
            starts = stackalloc double[Runs];
        Span<int> stoppedBy = stackalloc int[Runs],
            active = stackalloc int[Runs];
        for (int run = 0; run < Runs; run++)
            (active[run], stoppedBy[run]) = (run, -1);

        units.Renew(random);
        while (!active.IsEmpty)
        {
            units.Settle();
            int kept = 0;
            foreach (int run in active)
            {
                if (stoppedBy[run] is var last and >= 0)
                {
                    // A repair goes on through a shutdown.
                    double start = starts[run];
                    double end = modes[last].IsCritical
                        ? double.PositiveInfinity
                        : Math.Max(
                            start,
                            shutdowns.RunningTimeBy(shutdowns.CalendarTimeAt(start) + units.RepairTimes[run])
                        );
                    downtime[run] += end - start;
                    tally.ModeDowntime[firstMode + last] += Math.Min(end, _end) - start;
                    _changes[run].Add(component, start, end);
                }

                if ((starts[run] = units.NextFailure(run, out int mode) + downtime[run]) >= _end)
                    continue;
                (active[kept++], stoppedBy[run]) = (run, mode);
                tally.ModeFailures[firstMode + mode]++;
                units.Repair(run, mode, default);
            }

            active = active[..kept];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(Changes changes, MissionTally tally)
    {
        var instants = CollectionsMarshal.AsSpan(changes.Times);
        var components = CollectionsMarshal.AsSpan(changes.Components);
        if (_failed.Length > 1)
            instants.Sort(components);

        Array.Clear(_failed);
        bool isDown = diagram.HasFailed(_failed);
        double since = 0;
        int step = 0;
        for (int i = 0; i < instants.Length && instants[i] <= _end; i++)
        {
            _failed[components[i]] ^= true;
            if (diagram.HasFailed(_failed) == isDown)
                continue;
            step = isDown ? tally.AddStop(since, instants[i], step) : step;
            (isDown, since) = (!isDown, instants[i]);
        }

        if (isDown)
            tally.AddStop(since, double.PositiveInfinity, step);
        changes.Times.Clear();
        changes.Components.Clear();
    }

    /// <summary>The instants of one run at which a component goes down or comes up.</summary>
    private sealed record Changes(List<double> Times, List<int> Components)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int component, double start, double end)
        {
            if (Times.Count == 2 * MaxFailuresPerRun)
                throw TooManyFailures();
            Times.Add(start);
            Times.Add(end);
            Components.Add(component);
            Components.Add(component);
        }

        private static LimitExceededException TooManyFailures() =>
            new(
                "mission",
                FormattableString.Invariant(
                    $"one mission holds more than the limit of {MaxFailuresPerRun:N0} failures; check the units, or shorten it"
                )
            );
    }
}
