namespace Optimizer.Replacement.Simulation;

/// <summary>
/// Means that are updated a value at a time. Unlike a sum divided at the end, equal values keep their mean exactly.
/// </summary>
internal static class RunningMean
{
    /// <param name="earlier">How many values the mean is of so far.</param>
    public static double With(double mean, double value, int earlier) => mean + ((value - mean) / (earlier + 1));

    /// <inheritdoc cref="With"/>
    public static void Add(double[] means, double[] values, int earlier)
    {
        for (int i = 0; i < means.Length; i++)
            means[i] = With(means[i], values[i], earlier);
    }
}
