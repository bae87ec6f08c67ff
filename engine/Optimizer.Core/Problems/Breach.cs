namespace Optimizer.Core.Problems;

/// <summary>A limit that a policy misses.</summary>
/// <param name="Limit">The limit's key in a scenario.</param>
internal sealed record Breach(string Limit, double Required, double Actual)
{
    /// <summary>
    /// The sum of the misses, each relative to the larger of its two numbers; 0 for a feasible policy.
    /// </summary>
    public static double Violation(Breach[] breaches)
    {
        double total = 0;
        foreach (var (_, required, actual) in breaches)
            total += Math.Abs(required - actual) / Math.Max(required, actual);
        return total;
    }
}

/// <summary>A simulated figure that a scenario may require to reach a minimum.</summary>
internal sealed record FigureFloor(Figure Figure, double? Minimum)
{
    public bool IsMissedBy(double value) => value < Minimum;
}
