using System.Runtime.CompilerServices;
using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Simulation;
using Optimizer.Replacement.Policies;
using static System.FormattableString;

namespace Optimizer.Replacement.Simulation;

/// <summary>
/// Draws a block of failure paths, all its cycles advancing one stop at a time together. A path runs to the largest m or
/// a critical failure, and knows nothing of T or y. One sampler serves one thread, and allocates nothing per event.
/// </summary>
internal sealed class PathSampler
{
    public const int MaxStops = 5000;
    private const int Cycles = PathBlock.Cycles;
    private readonly Scenario _scenario;
    private readonly int _failureLimit;
    private readonly double _serviceInterval;
    private readonly Effect _repairEffect;
    private readonly CompetingModes _units;
    private readonly int _stratifiedRows;
    private readonly bool[] _isCritical;

    // By mode, and then by the repair's number.
    private readonly double[][] _repairCosts;
    private readonly Cycle[] _cycles = new Cycle[Cycles];

    // The units whose paths have not yet ended.
    private readonly int[] _active = new int[Cycles];
    private readonly double[] _exposures = Exposures.NewBuffer(Cycles);
    private readonly double[] _serviceTimes;

    /// <param name="decisions">Only its P and its repair option matter.</param>
    public PathSampler(Scenario scenario, ReplacementPolicy decisions, int failureLimit)
    {
        var option = scenario.OptionOf(decisions);
        FailureMode[] modes = [.. scenario.Modes.Select(mode => option?.AppliedTo(mode) ?? mode)];
        _scenario = scenario;
        _failureLimit = failureLimit;
        _serviceInterval = decisions.ServiceInterval;
        _repairEffect = new Effect(option?.Q);
        _units = new CompetingModes([.. modes], Cycles);
        _serviceTimes = new double[decisions.PlansServicing ? Cycles : 0];
        _isCritical = new bool[modes.Length];
        _repairCosts = new double[modes.Length][];
        for (int mode = 0; mode < modes.Length; mode++)
        {
            _isCritical[mode] = modes[mode].IsCritical;
            _repairCosts[mode] = new double[failureLimit];
            for (int repair = 1; repair < failureLimit; repair++)
                _repairCosts[mode][repair] = modes[mode].RepairCost.Of(repair);
        }

        // A horizon longer than its column borrows from other columns, and stratified ones would make it too regular.
        bool borrows =
            scenario.Spares is not null && scenario.Horizon * FailureMode.RoughRate(scenario.Modes) > PathBlock.Rows;
        _stratifiedRows = borrows ? 0 : PathBlock.Rows;
    }

    /// <param name="draw">Which of the posterior's draws the units follow.</param>
    public void Draw(RandomStream random, int draw, PathBlock block, CycleTally tally)
    {
        _units.FollowDraw(draw);
        _units.Renew(random, _stratifiedRows);
        Array.Clear(_cycles);
        for (int unit = 0; unit < Cycles; unit++)
            _active[unit] = unit;

        var serviceRandom = random.Split(StreamKeys.ServiceTimes);
        int active = Cycles;
        for (int stops = 0; active > 0; stops++)
        {
            if (stops == MaxStops)
                throw TooManyStops();
            _units.Settle();
            if (_serviceTimes.Length > 0)
                DrawServiceTimes(ref serviceRandom, active);
            active = Advance(active, block.Ends, tally);
        }

        if (_scenario.Horizon is not null)
            DrawReplacementTimes(random.Split(StreamKeys.ReplacementTimes), block);
    }

    /// <summary>Takes each active unit to its next stop, and returns how many go on from there.</summary>
    private int Advance(int active, double[][] ends, CycleTally tally)
    {
        int stillActive = 0;
        for (int i = 0; i < active; i++)
        {
            int unit = _active[i];
            ref var cycle = ref _cycles[unit];
            if (cycle.IsUnderRepair)
                FinishRepair(ref cycle, _units.RepairTimes[unit], tally);

            double nextFailure = _units.NextFailure(unit, out int mode);
            double nextService = (cycle.Services + 1) * _serviceInterval;
            if (nextService < nextFailure)
            {
                Service(unit, nextService, _serviceTimes[i], tally);
                _active[stillActive++] = unit;
                continue;
            }

            cycle.FailedAt = nextFailure + cycle.Downtime;
            CountFailure(ref cycle, unit, ends, tally);

            // A critical failure ends the cycle under every m that it has not yet reached.
            while (_isCritical[mode] && cycle.Failures < _failureLimit)
                CountFailure(ref cycle, unit, ends, tally);

            if (cycle.Failures < _failureLimit)
            {
                int repairsOfMode = _units.Repair(unit, mode, _repairEffect);
                cycle.RepairCost = _repairCosts[mode][repairsOfMode];
                cycle.IsUnderRepair = true;
                _active[stillActive++] = unit;
            }
        }

        return stillActive;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CountFailure(ref Cycle cycle, int unit, double[][] ends, CycleTally tally)
    {
        ends[cycle.Failures][unit] = cycle.FailedAt;
        tally.AddEnd(cycle.Failures, cycle.FailedAt);
        cycle.Failures++;
    }

    /// <summary>A repair's duration is known only once the units have settled, a round after its failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FinishRepair(ref Cycle cycle, double duration, CycleTally tally)
    {
        tally.AddRepair(cycle.Failures, cycle.FailedAt, duration, cycle.RepairCost);
        cycle.Downtime += duration;
        cycle.IsUnderRepair = false;
    }

    // Not inlined, so that a scenario without servicing never compiles it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Service(int unit, double operatingTime, double duration, CycleTally tally)
    {
        ref var cycle = ref _cycles[unit];
        tally.AddService(cycle.Failures, operatingTime + cycle.Downtime, duration);
        cycle.Downtime += duration;
        cycle.Services++;
        _units.ActOnAll(unit, operatingTime, _scenario.Servicing!.Effect);
    }

    private void DrawServiceTimes(ref RandomStream random, int count)
    {
        var exposures = DrawExposures(ref random, count);
        _scenario.Servicing!.Work.Time.Sample(exposures, _serviceTimes.AsSpan(0, count));
    }

    private void DrawReplacementTimes(RandomStream random, PathBlock block)
    {
        var exposures = DrawExposures(ref random, Cycles);
        _scenario.Planned.InStock.Time.Sample(exposures, block.InStock.Planned.AsSpan(0, Cycles));
        _scenario.Corrective.InStock.Time.Sample(exposures, block.InStock.Corrective.AsSpan(0, Cycles));
        _scenario.Planned.OutOfStock.Time.Sample(exposures, block.OutOfStock.Planned.AsSpan(0, Cycles));
        _scenario.Corrective.OutOfStock.Time.Sample(exposures, block.OutOfStock.Corrective.AsSpan(0, Cycles));
        block.Wrap();
    }

    private ReadOnlySpan<double> DrawExposures(ref RandomStream random, int count)
    {
        for (int i = 0; i < count; i++)
            _exposures[i] = random.NextUniform();
        Exposures.FromUniforms(_exposures, count);
        return _exposures.AsSpan(0, count);
    }

    private LimitExceededException TooManyStops() =>
        new(
            "policies.P",
            Invariant($"with P = {_serviceInterval}, a unit has more than the limit of {MaxStops:N0} stops ")
                + "before its last failure; raise the least P, or lower the largest m"
        );

    private struct Cycle
    {
        public double Downtime;
        public double FailedAt;
        public double RepairCost;
        public int Failures;
        public int Services;
        public bool IsUnderRepair;
    }
}
