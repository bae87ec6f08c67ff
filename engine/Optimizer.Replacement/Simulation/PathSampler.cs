using System.Runtime.CompilerServices;
using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Core.Simulation;
using Optimizer.Replacement.Policies;
using static System.FormattableString;

namespace Optimizer.Replacement.Simulation;

/// <summary>
/// Draws a block of failure paths, all its cycles advancing one stop at a time together. A path runs to the largest m
/// or a critical failure, and knows nothing of T or y. One sampler serves one thread, and allocates nothing per event.
/// </summary>
internal sealed class PathSampler
{
    private const int Cycles = PathBlock.Cycles;
    private readonly MachineScenario _scenario;
    private readonly FailureRows _rows;
    private readonly double _serviceInterval;
    private readonly double _oldestAge;
    private readonly Effect _repairEffect;
    private readonly CompetingModes _units;
    private readonly ImportanceSampler? _importance;
    private readonly WorkTimes _times;
    private readonly int _stratifiedRows;
    private readonly bool[] _isCritical;

    // By mode, and then by the repair's number.
    private readonly double[][] _repairCosts;
    private readonly Cycle[] _cycles = new Cycle[Cycles];
    private readonly double[] _weights = new double[Cycles];

    // The units whose paths have not yet ended.
    private readonly int[] _active = new int[Cycles];

    // By row and unit. Only a horizon needs them, and only once the roulette has been played.
    private double[][]? _endWeights;
    private CycleTally? _discarded;

    public PathSampler(MachineScenario scenario, PathPlan plan, FailureRows rows)
    {
        var decisions = plan.Decisions;
        var option = scenario.OptionOf(decisions);
        FailureMode[] modes = [.. scenario.Modes.Select(mode => option?.AppliedTo(mode) ?? mode)];
        _scenario = scenario;
        _rows = rows;
        _serviceInterval = decisions.ServiceInterval;
        _oldestAge = plan.OldestAge;
        _repairEffect = new Effect(option?.Q);
        _units = new CompetingModes([.. modes], Cycles, keysChancesByUnit: !scenario.Simulation.IsFirstVersion);
        _times = new WorkTimes(scenario);
        if (plan.Reach is { } reach)
            _importance = new ImportanceSampler(reach, modes.Length, _weights);

        _isCritical = new bool[modes.Length];
        _repairCosts = new double[modes.Length][];
        for (int mode = 0; mode < modes.Length; mode++)
        {
            _isCritical[mode] = modes[mode].IsCritical;
            _repairCosts[mode] = new double[rows.MostFailures];
            for (int repair = 1; repair < rows.MostFailures; repair++)
                _repairCosts[mode][repair] = modes[mode].RepairCost.Of(repair);
        }

        // A horizon longer than its column borrows from other columns, and stratified ones would make it too regular.
        bool borrows =
            scenario.Spares is not null && scenario.Horizon * FailureMode.RoughRate(scenario.Modes) > PathBlock.Rows;
        _stratifiedRows = borrows ? 0 : PathBlock.Rows;
    }

    public bool IsImportanceSampled => _importance is not null;

    /// <param name="draw">Which of the posterior's draws the units follow.</param>
    public void Draw(RandomStream random, int draw, PathBlock block, CycleTally tally)
    {
        _units.FollowDraw(draw);
        DrawPaths(random, _importance, block.Ends, tally);
        if (_scenario.Horizon is null)
            return;

        // A horizon cannot be made of weighted cycles, so it gets plain ones.
        if (_importance is not null)
        {
            _discarded ??= new CycleTally(new AgeGrid([Policy.Never]), _rows);
            DrawPaths(random, importance: null, block.Ends, _discarded);
            _discarded.Clear();
        }

        for (int row = 0; _endWeights is not null && row < _rows.Count; row++)
            Roulette.Refill(block.Ends[row], _endWeights[row]);
        _times.DrawReplacements(random, block);
    }

    private void DrawPaths(RandomStream random, ImportanceSampler? importance, double[][] ends, CycleTally tally)
    {
        _units.Renew(random, _stratifiedRows, importance);
        _times.Renew(random);
        Array.Clear(_cycles);
        Array.Fill(_weights, 1);
        foreach (double[] weights in _endWeights ?? [])
            Array.Fill(weights, 1);
        for (int unit = 0; unit < Cycles; unit++)
            _active[unit] = unit;

        int offset = random.Split(StreamKeys.Roulette).Next(Cycles);
        int active = Cycles;
        for (int round = 0; active > 0; round++)
        {
            if (round == _scenario.Simulation.MostStops)
                throw TooManyStops();
            if (Roulette.IsPlayedIn(round) && !_scenario.Simulation.IsFirstVersion)
                active = PlayRoulette(active, round, offset, ends);
            _units.Settle();
            if (_serviceInterval != Policy.Never)
                _times.DrawServices(_active.AsSpan(0, active), round);
            active = Advance(active, ends, tally);
        }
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
                FinishRepair(ref cycle, unit, tally);

            double nextFailure = _units.NextFailure(unit, out int mode);
            double nextService = (cycle.Services + 1) * _serviceInterval;
            bool isService = nextService < nextFailure;
            cycle.StoppedAt = (isService ? nextService : nextFailure) + cycle.Downtime;
            if (cycle.StoppedAt > _oldestAge || (!isService && _isCritical[mode]))
            {
                // The cycle ends here under every m that it has not yet reached.
                while (cycle.Row < _rows.Count)
                    EndRow(ref cycle, unit, ends, tally);
                continue;
            }

            if (isService)
                Service(ref cycle, unit, nextService, _times.Services[i], tally);
            else
                Fail(ref cycle, unit, mode, ends, tally);
            if (cycle.Row < _rows.Count)
                _active[stillActive++] = unit;
        }

        return stillActive;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fail(ref Cycle cycle, int unit, int mode, double[][] ends, CycleTally tally)
    {
        cycle.Failures++;
        if (cycle.Failures == _rows.LimitOf(cycle.Row))
            EndRow(ref cycle, unit, ends, tally);
        if (cycle.Row == _rows.Count)
            return;

        int repairsOfMode = _units.Repair(unit, mode, _repairEffect);
        cycle.RepairCost = _repairCosts[mode][repairsOfMode];
        cycle.IsUnderRepair = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndRow(ref Cycle cycle, int unit, double[][] ends, CycleTally tally)
    {
        ends[cycle.Row][unit] = cycle.StoppedAt;
        tally.AddEnd(cycle.Row, cycle.StoppedAt, _weights[unit]);
        if (_endWeights is not null)
            _endWeights[cycle.Row][unit] = _weights[unit];
        cycle.Row++;
    }

    /// <summary>A repair's duration is known only once the units have settled, a round after its failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishRepair(ref Cycle cycle, int unit, CycleTally tally)
    {
        double duration = _units.RepairTimes[unit];
        tally.AddRepair(cycle.Row, cycle.StoppedAt, duration, cycle.RepairCost, _weights[unit]);
        cycle.Downtime += duration;
        cycle.IsUnderRepair = false;
    }

    // Not inlined, so that a scenario without servicing never compiles it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Service(ref Cycle cycle, int unit, double operatingTime, double duration, CycleTally tally)
    {
        tally.AddService(cycle.Row, cycle.StoppedAt, duration, _weights[unit]);
        cycle.Downtime += duration;
        cycle.Services++;
        _units.ActOnAll(unit, operatingTime, _scenario.Servicing!.Effect);
    }

    /// <returns>How many units go on.</returns>
    private int PlayRoulette(int active, int round, int offset, double[][] ends)
    {
        if (_scenario.Horizon is not null)
            _endWeights ??= Array.ConvertAll(ends, _ => Ones());

        int spared = 0;
        for (int i = 0; i < active; i++)
        {
            int unit = _active[i];
            ref var cycle = ref _cycles[unit];
            int share = Roulette.Share(cycle.Failures, stops: round);
            if (Roulette.Spares(unit, share, offset))
            {
                _weights[unit] *= share / Math.Max(cycle.Share, 1);
                cycle.Share = share;
                _active[spared++] = unit;
                continue;
            }

            for (int row = cycle.Row; _endWeights is not null && row < _rows.Count; row++)
            {
                ends[row][unit] = cycle.StoppedAt;
                _endWeights[row][unit] = 0;
            }
        }

        return spared;
    }

    private static double[] Ones()
    {
        double[] ones = new double[Cycles];
        Array.Fill(ones, 1);
        return ones;
    }

    private LimitExceededException TooManyStops() =>
        new(
            SampleLimits.ServiceIntervalKey,
            Invariant($"with P = {_serviceInterval}, a unit has more than the limit of ")
                + Invariant($"{_scenario.Simulation.MostStops:N0} stops before its last failure; ")
                + "raise the least P, or lower the largest m"
        );

    private struct Cycle
    {
        public double Downtime;

        /// <summary>The age at its latest failure or service.</summary>
        public double StoppedAt;
        public double RepairCost;
        public int Failures;
        public int Services;

        /// <summary>The first row under whose m it has not yet ended.</summary>
        public int Row;

        /// <summary>The units that it stands for since the roulette; 0 before that.</summary>
        public int Share;
        public bool IsUnderRepair;
    }
}
