using System.Runtime.CompilerServices;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>
/// Draws a block of failure paths, all its cycles advancing one stop at a time together. A path runs to the largest m or
/// a critical failure, and knows nothing of T or y. One sampler serves one thread, and allocates nothing per event.
/// </summary>
internal sealed class PathSampler
{
    public const int MaxStops = 5000;
    private const int Cycles = PathBlock.Cycles;
    private readonly Scenario _scenario;
    private readonly double _interval;
    private readonly Effect _repairEffect;
    private readonly CompetingModes _units;
    private readonly int _stratifiedRows;

    // By mode and the repair's number; null for a critical mode.
    private readonly double[]?[] _repairCosts;
    private readonly Cycle[] _cycles = new Cycle[Cycles];
    private readonly int[] _active = new int[Cycles];
    private readonly double[] _exposures = Exposures.NewBuffer(Cycles);
    private readonly double[] _serviceTimes;

    /// <param name="decisions">Its P and repair option count.</param>
    public PathSampler(Scenario scenario, Policy decisions, int failureLimit)
    {
        var option = scenario.OptionOf(decisions);
        ImmutableArray<FailureMode> modes =
        [
            .. scenario.Modes.Select(mode =>
                mode with
                {
                    RepairTime = option?.Time ?? mode.RepairTime,
                    RepairCost = option?.Cost ?? mode.RepairCost,
                }
            ),
        ];
        (_scenario, _interval, _repairEffect, _units) = (
            scenario,
            decisions.ServiceInterval,
            new Effect(option?.Q),
            new CompetingModes(modes, Cycles)
        );
        _serviceTimes = new double[_interval == Policy.Never ? 0 : Cycles];
        _repairCosts = new double[modes.Length][];
        for (int mode = 0; mode < modes.Length; mode++)
        {
            _repairCosts[mode] = modes[mode].IsCritical ? null : new double[failureLimit];
            for (int repair = 1; repair < _repairCosts[mode]?.Length; repair++)
                _repairCosts[mode]![repair] = modes[mode].RepairCost.Of(repair);
        }

        // A horizon longer than its column borrows from other columns, and stratified ones would make it too regular.
        bool borrows = scenario.Spares is not null && scenario.Horizon * FailureMode.RoughRate(modes) > PathBlock.Rows;
        _stratifiedRows = borrows ? 0 : PathBlock.Rows;
    }

    /// <param name="draw">Which of the posterior's draws the units follow.</param>
    public void Draw(RandomStream random, int draw, PathBlock block, CycleTally tally)
    {
        _units.FollowDraw(draw);
        _units.Renew(random, _stratifiedRows);
        Array.Clear(_cycles);
        for (int cycle = 0; cycle < Cycles; cycle++)
            _active[cycle] = cycle;

        var services = random.Split(-3);
        for (int stops = 0, active = Cycles; active > 0; stops++)
        {
            if (stops == MaxStops)
                throw TooManyStops();
            _units.Settle();
            if (_serviceTimes.Length > 0)
                _scenario.Servicing!.Work.Time.Sample(
                    DrawExposures(ref services, active),
                    _serviceTimes.AsSpan(0, active)
                );
            active = Advance(active, block.Ends, tally);
        }

        if (_scenario.Horizon is not null)
            DrawReplacements(random.Split(-1), block);
    }

    /// <summary>Takes each active cycle to its next stop, and returns how many go on from there.</summary>
    private int Advance(int active, double[][] ends, CycleTally tally)
    {
        int kept = 0;
        for (int i = 0; i < active; i++)
        {
            int unit = _active[i];
            ref var cycle = ref _cycles[unit];
            if (cycle.IsUnderRepair)
            {
                tally.AddRepair(cycle.Failures, cycle.FailedAt, _units.RepairTimes[unit], cycle.RepairCost);
                (cycle.Downtime, cycle.IsUnderRepair) = (cycle.Downtime + _units.RepairTimes[unit], false);
            }

            double due = _units.NextFailure(unit, out int mode),
                service = (cycle.Services + 1) * _interval;
            if (service < due)
            {
                Service(unit, service, _serviceTimes[i], tally);
                _active[kept++] = unit;
                continue;
            }

            // A critical failure ends the cycle under every m that it has not yet reached.
            double[]? costs = _repairCosts[mode];
            cycle.FailedAt = due + cycle.Downtime;
            do tally.AddEnd(cycle.Failures, ends[cycle.Failures][unit] = cycle.FailedAt);
            while (++cycle.Failures < ends.Length && costs is null);

            if (cycle.Failures < ends.Length)
                (cycle.RepairCost, cycle.IsUnderRepair, _active[kept++]) = (
                    costs![_units.Repair(unit, mode, _repairEffect)],
                    true,
                    unit
                );
        }

        return kept;
    }

    // Apart, so that a scenario without servicing never compiles it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Service(int unit, double operatingTime, double duration, CycleTally tally)
    {
        ref var cycle = ref _cycles[unit];
        tally.AddService(cycle.Failures, operatingTime + cycle.Downtime, duration);
        (cycle.Downtime, cycle.Services) = (cycle.Downtime + duration, cycle.Services + 1);
        _units.ActOnAll(unit, operatingTime, _scenario.Servicing!.Effect);
    }

    private void DrawReplacements(RandomStream random, PathBlock block)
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
            FormattableString.Invariant(
                $"with P = {_interval}, a unit has more than the limit of {MaxStops:N0} stops before its last failure; raise the least P, or lower the largest m"
            )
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
