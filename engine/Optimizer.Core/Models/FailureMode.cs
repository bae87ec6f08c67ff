namespace Optimizer.Core.Models;

/// <summary>What a repair of one mode does to another.</summary>
/// <param name="Mode">The other's place among the unit's modes.</param>
internal sealed record CrossEffect(int Mode, Effect Effect);

/// <summary>One way in which a unit fails, and what its repair takes.</summary>
internal sealed record FailureMode(string Name, ModelSpec Model, Duration RepairTime, RepairCost RepairCost)
{
    /// <summary>The name of a unit's only mode.</summary>
    public const string Unnamed = "failure";
    public const int MaxPerUnit = 50;
    public const int MaxDraws = 256;

    /// <summary>Whether it cannot be repaired.</summary>
    public bool IsCritical { get; init; }

    public ImmutableArray<CrossEffect> Also { get; init; } = [];

    /// <summary>
    /// Draws of a posterior, which a study of policies follows in place of <see cref="Model"/>. The modes' n-th draws
    /// go together.
    /// </summary>
    public ImmutableArray<ModelSpec> Draws { get; init; } = [];

    public IEnumerable<LoadedPlugin> Plugins => Model.Plugins.Concat(RepairTime.Plugins);

    /// <summary>About how often a new unit with these modes fails.</summary>
    public static double RoughRate(ImmutableArray<FailureMode> modes)
    {
        double rate = 0;
        foreach (var mode in modes)
            rate += 1 / new FailureModel(mode.Model).MeanLife;
        return rate;
    }
}
