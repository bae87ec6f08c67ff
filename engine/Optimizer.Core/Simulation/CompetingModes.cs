using System.Runtime.CompilerServices;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;

namespace Optimizer.Core.Simulation;

/// <summary>
/// Many like units, each with several failure modes. The first mode to come due stops its unit. All clocks run on
/// operating time, so no mode ages during a stop, and a repair leaves the clocks of other modes alone unless it is
/// said to act on them. Callers go round: settle, then give each unit one repair or action.
/// </summary>
internal sealed class CompetingModes
{
    private readonly FailureMode[] _modes;
    private readonly ModeClocks[] _clocks;
    private readonly Repairs[] _repairs;
    private readonly double[] _buffer;
    private RandomStream _chances;

    public CompetingModes(ImmutableArray<FailureMode> modes, int units)
    {
        _modes = [.. modes];
        _clocks = Array.ConvertAll(_modes, mode => new ModeClocks(new FailureModel(mode.Model), units));
        _repairs = Array.ConvertAll(_modes, _ => new Repairs(new int[units], Exposures.NewBuffer(units)));
        (_buffer, RepairTimes) = (new double[units], new double[units]);
    }

    /// <summary>For each unit, how long its latest repair takes. Valid after <see cref="Settle"/>.</summary>
    public double[] RepairTimes { get; }

    /// <summary>Switches each mode that has a posterior to one of its draws.</summary>
    public void FollowDraw(int draw)
    {
        for (int mode = 0; mode < _modes.Length; mode++)
        {
            if (!_modes[mode].Draws.IsEmpty)
                _clocks[mode].Model = new FailureModel(_modes[mode].Draws[draw]);
        }
    }

    /// <inheritdoc cref="ModeClocks.Renew"/>
    public void Renew(RandomStream random, int stratifiedRows = 0)
    {
        _chances = random.Split(-2);
        for (int mode = 0; mode < _clocks.Length; mode++)
        {
            _clocks[mode].Renew(random.Split(mode), stratifiedRows);
            _repairs[mode].Count = 0;
        }
    }

    /// <summary>The operating time at which a unit next fails, and by which mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextFailure(int unit, out int mode)
    {
        double first = _clocks[mode = 0].Due[unit];
        for (int other = 1; other < _clocks.Length; other++)
        {
            double due = _clocks[other].Due[unit];
            mode = due < first ? other : mode;
            first = double.MinNative(due, first);
        }

        return first;
    }

    /// <summary>Repairs the failure that is due, and returns how many of that mode the unit has now had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Repair(int unit, int mode, in Effect effect)
    {
        var (clocks, repairs) = (_clocks[mode], _repairs[mode]);
        if (!_modes[mode].Also.IsEmpty)
            ActOnOthers(unit, mode);
        repairs.Units[repairs.Count] = unit;
        repairs.Uniforms[repairs.Count++] = clocks.Repair(unit, effect);
        return clocks.FailuresOf(unit);
    }

    /// <summary>A preventive action, at an operating time before the unit's next failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ActOnAll(int unit, double now, in Effect effect)
    {
        foreach (var clocks in _clocks)
            clocks.Act(unit, now, effect, _chances.NextUniform());
    }

    public void Settle()
    {
        for (int mode = 0; mode < _clocks.Length; mode++)
        {
            _clocks[mode].Settle();
            var repairs = _repairs[mode];
            Exposures.FromUniforms(repairs.Uniforms, repairs.Count);
            _modes[mode].RepairTime.Sample(repairs.Uniforms.AsSpan(0, repairs.Count), _buffer.AsSpan(0, repairs.Count));
            for (int i = 0; i < repairs.Count; i++)
                RepairTimes[repairs.Units[i]] = _buffer[i];
            repairs.Count = 0;
        }
    }

    // Apart, so that a model without cross effects never compiles it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ActOnOthers(int unit, int mode)
    {
        foreach (var cross in _modes[mode].Also)
            _clocks[cross.Mode].Act(unit, _clocks[mode].Due[unit], cross.Effect, _chances.NextUniform());
    }

    private sealed record Repairs(int[] Units, double[] Uniforms)
    {
        public int Count { get; set; }
    }
}
