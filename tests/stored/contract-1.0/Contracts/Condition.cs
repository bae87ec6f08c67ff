namespace Optimizer.Contracts;

/// <summary>The state in which a unit, or one of its failure modes, returns to work.</summary>
/// <param name="VirtualAge">The age of a never-repaired unit that would behave the same; 0 or more.</param>
/// <param name="HazardFactor">Multiplies the life model's hazard; above 0.</param>
public readonly record struct Condition(double VirtualAge, double HazardFactor = 1)
{
    /// <summary>A new unit.</summary>
    public static Condition New => new(0);
}
