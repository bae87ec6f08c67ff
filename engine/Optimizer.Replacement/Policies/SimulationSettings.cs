namespace Optimizer.Replacement.Policies;

/// <param name="Horizons">The size of the search's sample. Reported figures come from a larger, independent one.</param>
internal sealed record SimulationSettings(int Horizons = 2000, long Seed = 1)
{
    public const int MaxHorizons = 200_000;
}
