namespace Optimizer.Contracts;

/// <summary>
/// A family of repair processes, such as Kijima's. A scenario gives it a life model under <c>life:</c>.
/// </summary>
public abstract class RepairProcessPlugin : ModelPlugin
{
    /// <summary>
    /// The name of the life model to fit it over when the user names none; null to take another process's.
    /// </summary>
    public virtual string? UsualLife => null;

    /// <summary>The simpler processes that it holds.</summary>
    public virtual IReadOnlyList<SpecialCase> SpecialCases => [];

    /// <summary>Makes the process with these parameter values, each within its declared range.</summary>
    /// <param name="values">One value for each of <see cref="ModelPlugin.Parameters"/>.</param>
    /// <param name="life">The life of a new unit, for a process whose repairs depend on it.</param>
    public abstract RepairProcess Create(ReadOnlySpan<double> values, LifeModel life);
}
