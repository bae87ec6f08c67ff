using System.Runtime.CompilerServices;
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
    private const int NoMode = -1;

    private readonly double _missionEnd = times[^1];
    private readonly CompetingModes?[] _units = [.. system.Components.Select(UnitsOf)];
    private readonly StateChanges[] _changes = [.. Enumerable.Range(0, Runs).Select(_ => new StateChanges())];
    private readonly bool[] _failed = new bool[system.Components.Length];

    public MissionTally Draw(RandomStream random)
    {
        var tally = new MissionTally(times, system.Components.Sum(component => component.Modes.Length));
        int firstMode = 0;
        for (int component = 0; component < _units.Length; component++)
        {
            var stream = random.Split(component);
            if (_units[component] is null)
                DrawFixedProbability(component, stream);
            else
                DrawFailures(component, firstMode, stream, tally);
            firstMode += system.Components[component].Modes.Length;
        }

        foreach (var changes in _changes)
        {
            FollowStructure(changes, tally);
            changes.Clear();
        }

        return tally;
    }

    /// <summary>One unit for each run; null for a component with a fixed probability.</summary>
    private static CompetingModes? UnitsOf(Component component) =>
        component.Modes.IsEmpty ? null : new CompetingModes(component.Modes, Runs);

    private void DrawFixedProbability(int component, RandomStream random)
    {
        double? probability = system.Components[component].Probability;
        foreach (var changes in _changes)
        {
            if (random.NextUniform() < probability)
                changes.AddStop(component, start: 0, end: double.PositiveInfinity);
        }
    }

    /// <summary>Each round takes every run that has not reached the mission's end through one more failure.</summary>
    /// <param name="firstMode">Where the component's modes start among all the modes in the tally.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawFailures(int component, int firstMode, RandomStream random, MissionTally tally)
    {
        var units = _units[component]!;
        var modes = system.Components[component].Modes;
        Span<double> downtime = stackalloc double[Runs];
        Span<double> stoppedAt = stackalloc double[Runs];
        Span<int> stoppedBy = stackalloc int[Runs];
        Span<int> activeRuns = stackalloc int[Runs];
        for (int run = 0; run < Runs; run++)
        {
            activeRuns[run] = run;
            stoppedBy[run] = NoMode;
        }

        units.Renew(random);
        while (!activeRuns.IsEmpty)
        {
            // The repair times of the last round's failures are known only after this.
            units.Settle();
            int kept = 0;
            foreach (int run in activeRuns)
            {
                int lastMode = stoppedBy[run];
                if (lastMode != NoMode)
                {
                    double start = stoppedAt[run];
                    double end = modes[lastMode].IsCritical
                        ? double.PositiveInfinity
                        : EndOfRepair(start, units.RepairTimes[run]);
                    downtime[run] += end - start;
                    tally.ModeDowntime[firstMode + lastMode] += Math.Min(end, _missionEnd) - start;
                    _changes[run].AddStop(component, start, end);
                }

                double failsAt = units.NextFailure(run, out int mode) + downtime[run];
                if (failsAt >= _missionEnd)
                    continue;

                stoppedAt[run] = failsAt;
                stoppedBy[run] = mode;
                tally.ModeFailures[firstMode + mode]++;
                units.Repair(run, mode, default);
                activeRuns[kept] = run;
                kept++;
            }

            activeRuns = activeRuns[..kept];
        }
    }

    /// <summary>A repair goes on through a shutdown, so its time is counted on the calendar.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EndOfRepair(double start, double repairTime)
    {
        var shutdowns = system.Shutdowns;
        double calendarEnd = shutdowns.CalendarTimeAt(start) + repairTime;
        return Math.Max(start, shutdowns.RunningTimeBy(calendarEnd));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowStructure(StateChanges changes, MissionTally tally)
    {
        var instants = changes.Instants;
        var components = changes.Components;
        if (_failed.Length > 1)
            instants.Sort(components);

        Array.Clear(_failed);
        bool isDown = diagram.HasFailed(_failed);
        double since = 0;
        int step = 0;
        for (int i = 0; i < instants.Length && instants[i] <= _missionEnd; i++)
        {
            int component = components[i];
            _failed[component] = !_failed[component];
            if (diagram.HasFailed(_failed) == isDown)
                continue;

            if (isDown)
                step = tally.AddStop(since, instants[i], step);
            isDown = !isDown;
            since = instants[i];
        }

        if (isDown)
            tally.AddStop(since, double.PositiveInfinity, step);
    }
}
