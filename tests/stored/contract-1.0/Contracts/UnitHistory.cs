namespace Optimizer.Contracts;

/// <summary>What is known of a unit, or of one of its failure modes, when maintenance starts.</summary>
public readonly record struct UnitHistory
{
    /// <summary>The condition in which the last action left it, or <see cref="Condition.New"/>.</summary>
    public required Condition Previous { get; init; }

    /// <summary>Operating time since the last action.</summary>
    public required double RunTime { get; init; }

    /// <summary>Operating time since it was new.</summary>
    public double OperatingTime { get; init; }

    /// <summary>Failures since it was new, one now being repaired included.</summary>
    public int Failures { get; init; }

    /// <summary>
    /// A uniform random number between 0 and 1, for repairs whose outcome is left to chance. Use no other source of
    /// randomness, or runs will not repeat. A process that reads it can be simulated but not fitted.
    /// </summary>
    public double Chance { get; init; }

    /// <summary>The virtual age now, before the action.</summary>
    public double VirtualAge => Previous.VirtualAge + RunTime;

    /// <summary>Kijima I: scales the age gained since the last action.</summary>
    public Condition ScaleRunTime(double q) => new(Previous.VirtualAge + (q * RunTime), Previous.HazardFactor);

    /// <summary>Kijima II: scales the whole virtual age.</summary>
    public Condition ScaleAge(double q) => new(q * VirtualAge, Previous.HazardFactor);
}
