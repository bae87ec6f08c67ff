using MathNet.Numerics;
using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Markov;
using Optimizer.Systems.Models;

namespace Optimizer.Systems.Exact;

/// <summary>A mode whose hazard is constant and whose repair is memoryless. A repair rate of 0 is no repair.</summary>
internal sealed record ConstantRates(double Failure, double Repair);

/// <summary>What can be said exactly about one component on its own.</summary>
internal sealed class ComponentBehaviour
{
    private readonly Component _component;
    private readonly FailureModel[] _models;
    private readonly Lazy<Transient> _transient;

    public ComponentBehaviour(Component component)
    {
        _component = component;
        _models = [.. component.Modes.Select(mode => new FailureModel(mode.Model))];
        ConstantRates[] rates =
        [
            .. component.Modes.Select((mode, i) => RatesOf(mode, _models[i])).OfType<ConstantRates>(),
        ];
        Rates = rates.Length == _models.Length ? rates : null;

        // The component is up, or down by one of its modes.
        _transient = new(() =>
            new Transient(
                new MarkovChain(
                    1 + rates.Length,
                    [
                        .. rates.SelectMany(
                            (mode, i) => new Transition[] { new(0, 1 + i, mode.Failure), new(1 + i, 0, mode.Repair) }
                        ),
                    ]
                )
            )
        );
    }

    /// <summary>For each mode; null unless all are constant.</summary>
    public ConstantRates[]? Rates { get; }

    public bool HasExactAvailability => Rates is not null || !_component.IsRepairable;

    /// <summary>In the long run. A component that is not always repaired ends up failed.</summary>
    public Chance Steady =>
        _component.Probability is { } given ? Chance.OfFailure(given)
        : Rates?.Sum(mode => mode.Failure / mode.Repair) is { } odds and < double.PositiveInfinity
            ? new(odds / (1 + odds), 1 / (1 + odds))
        : new(1, 0);

    public Chance WithoutRepair(double time)
    {
        double hazard = _models.Sum(model => model.CumulativeHazard(time));
        return _component.Probability is { } given
            ? Chance.OfFailure(given)
            : new(-SpecialFunctions.Expm1(-hazard), Math.Exp(-hazard));
    }

    public Chance WithRepair(double time)
    {
        if (!_component.IsRepairable)
            return WithoutRepair(time);
        if (Rates is [var (failure, repair)])
            return Chance.OfFailure(-SpecialFunctions.Expm1(-(failure + repair) * time) * failure / (failure + repair));
        double[] states = _transient.Value.Advance(_transient.Value.Chain.Start, time);
        return new(states.Skip(1).Sum(), states[0]);
    }

    public double[] FirstFailureShares()
    {
        if (_models.Length < 2)
            return Array.ConvertAll(_models, _ => 1.0);
        double middle = _models.Min(model => model.Quantile(0.5));
        return Array.ConvertAll(_models, model =>
            Quadrature.OverAllTime(
                time => WithoutRepair(time).Working is var working and > 0 ? working * model.Hazard(time) : 0,
                middle
            ) ?? double.NaN
        );
    }

    private static ConstantRates? RatesOf(FailureMode mode, FailureModel model)
    {
        double? repair = mode.IsCritical
            ? 0
            : mode.RepairTime switch
            {
                MemorylessDuration { Mean: > 0 and var mean } => 1 / mean,
                ModelledDuration modelled => new FailureModel(modelled.Spec).ConstantHazard(),
                _ => null,
            };
        return model.ConstantHazard() is { } failure && repair is not null && Enumerable.Range(1, 20).All(KeepsHazard)
            ? new(failure, repair.Value)
            : null;

        bool KeepsHazard(int failures) =>
            model
                .Apply(
                    new UnitHistory
                    {
                        Previous = Condition.New,
                        RunTime = 1,
                        OperatingTime = failures,
                        Failures = failures,
                        Chance = failures / 21.0,
                    },
                    default
                )
                .HazardFactor == 1;
    }
}
