namespace Optimizer.Core.Policies;

/// <summary>How a policy's figures vary over the draws of a posterior. The arrays are indexed like <see cref="Figure.All"/>.</summary>
/// <param name="Lower">The 5% points.</param>
/// <param name="Upper">The 95% points.</param>
/// <param name="AvailabilityChance">The share of draws that meet the availability limit.</param>
internal sealed record Spread(double[] Lower, double[] Upper, double AvailabilityChance)
{
    /// <summary>The expected excess of its cost rate over the best for the true parameters. Only a search gives it.</summary>
    public double? Regret { get; init; }

    /// <param name="draws">The figures under each draw.</param>
    public static Spread Of(double[][] draws, Limits limits)
    {
        double[][] sorted = [.. Figure.All.Select(figure => Array.ConvertAll(draws, values => values[figure.Index]))];
        Array.ForEach(sorted, Array.Sort);
        return new Spread(
            Array.ConvertAll(sorted, values => Quantile(values, 0.05)),
            Array.ConvertAll(sorted, values => Quantile(values, 0.95)),
            draws.Count(values => !(values[Figure.Availability.Index] < limits.MinAvailability)) / (double)draws.Length
        );
    }

    /// <summary>Each value stands at the middle of its share.</summary>
    private static double Quantile(double[] sorted, double share)
    {
        double place = Math.Clamp((share * sorted.Length) - 0.5, 0, sorted.Length - 1);
        return sorted[(int)place] + (place % 1 * (sorted[(int)Math.Ceiling(place)] - sorted[(int)place]));
    }
}
