namespace Optimizer.Contracts;

/// <summary>
/// Says in what condition maintenance leaves a unit. After running for x from a <see cref="Condition"/>, the unit's
/// hazard is HazardFactor × h(VirtualAge + x), with h the hazard of its life model. Simulation, competing modes and
/// the likelihood all follow from that.
/// </summary>
public abstract class RepairProcess
{
    /// <summary>The condition after the repair of a failure.</summary>
    public abstract Condition Repair(in UnitHistory history);

    /// <summary>
    /// The condition after an action whose effect the user states: a preventive action, a repair option, or the side
    /// effect of another mode's repair. By default it scales the whole virtual age.
    /// </summary>
    /// <param name="history">The unit when the action starts.</param>
    /// <param name="q">0 is as good as new, 1 as bad as old.</param>
    public virtual Condition Act(in UnitHistory history, double q) => history.ScaleAge(q);
}
