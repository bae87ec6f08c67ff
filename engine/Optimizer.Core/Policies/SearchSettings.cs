namespace Optimizer.Core.Policies;

internal enum SearchMethod
{
    Nsga2,
    Exhaustive,
}

/// <param name="Crossover">The chance that a child mixes two parents.</param>
/// <param name="Mutation">The chance that each of a child's variables takes a step.</param>
/// <param name="Resolution">The share of an objective's range within which policies count as alike.</param>
/// <param name="MaxIntervals">The most values of P that NSGA-II tries. Each needs paths of its own, which is what takes the time.</param>
internal sealed record SearchSettings(
    SearchMethod Method = SearchMethod.Nsga2,
    int MaxEvaluations = 5000,
    int Population = 100,
    double Crossover = 0.05,
    double Mutation = 0.1,
    double Resolution = 0.002,
    int MaxIntervals = 20
)
{
    /// <summary>The most policies that either method simulates.</summary>
    public const int EvaluationLimit = 2_000_000;
    public const int MaxPopulation = 5000;
}

/// <param name="Horizons">The size of the search's sample. Reported figures come from a larger, independent one.</param>
internal sealed record SimulationSettings(int Horizons = 2000, long Seed = 1)
{
    public const int MaxHorizons = 200_000;
}
