using Optimizer.Contracts;
using Optimizer.Core.Models;

namespace Optimizer.Systems.Exact;

/// <summary>A mode whose hazard is constant and whose repair is memoryless. A repair rate of 0 is no repair.</summary>
internal sealed record ConstantRates(double Failure, double Repair)
{
    private const int TriedRepairs = 20;

    /// <summary>Null if the mode's rates are not constant.</summary>
    public static ConstantRates? Of(FailureMode mode, FailureModel model)
    {
        double? repairRate = RepairRateOf(mode);
        double? failureRate = model.ConstantHazard();
        if (failureRate is null || repairRate is null || !RepairsKeepHazard(model))
            return null;
        return new ConstantRates(failureRate.Value, repairRate.Value);
    }

    private static double? RepairRateOf(FailureMode mode)
    {
        if (mode.IsCritical)
            return 0;
        return mode.RepairTime switch
        {
            MemorylessDuration { Mean: > 0 } memoryless => 1 / memoryless.Mean,
            ModelledDuration modelled => new FailureModel(modelled.Spec).ConstantHazard(),
            _ => null,
        };
    }

    /// <summary>A repair process is a plugin, so the only way to know is to try it on some histories.</summary>
    private static bool RepairsKeepHazard(FailureModel model)
    {
        for (int failures = 1; failures <= TriedRepairs; failures++)
        {
            var history = new UnitHistory
            {
                Previous = Condition.New,
                RunTime = 1,
                OperatingTime = failures,
                Failures = failures,
                Chance = failures / (TriedRepairs + 1.0),
            };
            if (model.Apply(history, effect: default).HazardFactor != 1)
                return false;
        }

        return true;
    }
}
