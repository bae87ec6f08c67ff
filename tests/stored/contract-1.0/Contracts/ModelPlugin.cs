namespace Optimizer.Contracts;

/// <summary>
/// A named family of models. Derive from <see cref="LifeModelPlugin"/> or <see cref="RepairProcessPlugin"/> in a
/// public class with a parameterless constructor. Plugins and their models are called from many threads at once,
/// so they must not change after construction.
/// </summary>
public abstract class ModelPlugin
{
    private protected ModelPlugin()
    {
    }

    /// <summary>What a scenario writes after <c>model:</c>, in lower case with underscores.</summary>
    public abstract string Name { get; }

    /// <summary>The parameters, in the order in which <c>Create</c> receives their values.</summary>
    public abstract IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>One line for <c>optimizer models</c>.</summary>
    public virtual string Description => "";
}
