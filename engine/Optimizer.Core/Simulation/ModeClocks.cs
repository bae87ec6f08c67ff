using System.Runtime.CompilerServices;
using Optimizer.Contracts;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;

namespace Optimizer.Core.Simulation;

/// <summary>
/// One failure mode across many units: when it is next due on each, in the unit's operating time. Changes are queued
/// and settled together, so that the plugin samples whole spans. A unit takes one change between two settlings.
/// </summary>
internal sealed class ModeClocks(FailureModel model, int units)
{
    // Units this far apart draw opposite numbers, which cancels much of the noise. They lie in different horizons.
    private const int PairDistance = 64;
    private readonly State[] _states = new State[units];
    private readonly double[] _ages = new double[units];
    private readonly double[] _results = new double[units];

    // Units that start a new wait for a failure fill the queue from its front, and those acted on in mid-wait from its back.
    private readonly int[] _queue = new int[units];
    private readonly double[] _exposures = Exposures.NewBuffer(units);
    private readonly Interruptions _interruptions = new();
    private int _fresh;
    private int _interrupted;

    public FailureModel Model { get; set; } = model;

    /// <summary>Valid after <see cref="Settle"/>.</summary>
    public double[] Due { get; } = new double[units];

    /// <param name="stratifiedRows">Rows across which to stratify the first failure, or 0 to draw it plainly.</param>
    public void Renew(RandomStream random, int stratifiedRows = 0)
    {
        for (int unit = 0; unit < units; unit++)
        {
            var stream = random.Split(unit & ~PairDistance);
            _states[unit] = new State
            {
                Condition = Condition.New,
                Random = (unit & PairDistance) == 0 ? stream : stream.Mirror(),
            };
            _queue[unit] = unit;
            _exposures[unit] = _states[unit].Random.NextUniform();
        }

        (_fresh, _interrupted) = (units, 0);
        if (stratifiedRows > 0)
            SlicedLatinHypercube.Fill(_exposures.AsSpan(0, units), stratifiedRows, random.Split(-1));
    }

    /// <summary>Repairs the failure that is due on a unit, and returns a uniform from which to make the repair's duration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Repair(int unit, in Effect effect)
    {
        ref var state = ref _states[unit];
        state.Failures++;
        Apply(ref state, Due[unit], effect, state.Random.NextUniform());
        _queue[_fresh] = unit;
        _exposures[_fresh++] = state.Random.NextUniform();
        return state.Random.NextUniform();
    }

    /// <summary>
    /// Acts on a unit before its failure is due. The unit keeps what is left of its exposure, so that the same draw
    /// decides its next failure however often it is acted on.
    /// </summary>
    /// <param name="chance">A uniform, for a process whose outcome is left to chance.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Act(int unit, double now, in Effect effect, double chance)
    {
        ref var state = ref _states[unit];
        _interruptions.Record(_interrupted++, units, state.Condition, now - state.LastAction);
        _queue[units - _interrupted] = unit;
        Apply(ref state, now, effect, chance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FailuresOf(int unit) => _states[unit].Failures;

    public void Settle()
    {
        Exposures.FromUniforms(_exposures, _fresh);
        if (_interrupted > 0)
            AppendInterrupted();

        int count = _fresh + _interrupted;
        for (int i = 0; i < count; i++)
        {
            ref var state = ref _states[_queue[i]];
            state.Exposure = _exposures[i];
            _ages[i] = state.Condition.VirtualAge;
            _exposures[i] /= state.Condition.HazardFactor;
        }

        Model.TimesToFailure(_ages.AsSpan(0, count), _exposures.AsSpan(0, count), _results.AsSpan(0, count));
        for (int i = 0; i < count; i++)
            Due[_queue[i]] = _states[_queue[i]].LastAction + _results[i];
        (_fresh, _interrupted) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(ref State state, double now, in Effect effect, double chance)
    {
        var history = new UnitHistory
        {
            Previous = state.Condition,
            RunTime = now - state.LastAction,
            OperatingTime = now,
            Failures = state.Failures,
            Chance = chance,
        };
        state.Condition = effect.Kijima == 0 ? Model.Apply(history, effect) : effect.ApplyKijima(history);
        state.LastAction = now;
    }

    private void AppendInterrupted()
    {
        var spent = _interruptions.Spent(Model, _interrupted);
        for (int i = 0; i < _interrupted; i++)
        {
            int unit = _queue[_fresh + i] = _queue[units - _interrupted + i];
            double left = _states[unit].Exposure - spent[_interrupted - 1 - i];
            _exposures[_fresh + i] = left > 1e-300 ? left : 1e-300;
        }
    }

    private struct State
    {
        public Condition Condition;
        public double LastAction;
        public double Exposure;
        public RandomStream Random;
        public int Failures;
    }

    /// <summary>The stretches of virtual age that interrupted units lived through. Its buffers wait until there is one.</summary>
    private sealed class Interruptions
    {
        private double[] _from = [],
            _to = [],
            _factors = [],
            _results = [];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Record(int place, int capacity, Condition condition, double runTime)
        {
            if (_from.Length == 0)
                (_from, _to, _factors, _results) = (
                    new double[capacity],
                    new double[capacity],
                    new double[capacity],
                    new double[capacity]
                );
            (_from[place], _to[place], _factors[place]) = (
                condition.VirtualAge,
                condition.VirtualAge + runTime,
                condition.HazardFactor
            );
        }

        public double[] Spent(FailureModel model, int count)
        {
            model.CumulativeHazards(_to.AsSpan(0, count), _results.AsSpan(0, count));
            model.CumulativeHazards(_from.AsSpan(0, count), _to.AsSpan(0, count));
            for (int i = 0; i < count; i++)
            {
                double spent = _factors[i] * (_results[i] - _to[i]);
                _results[i] = double.IsNaN(spent)
                    ? throw model.Fault($"CumulativeHazards(time {_from[i]} and later)", spent)
                    : spent;
            }

            return _results;
        }
    }
}
