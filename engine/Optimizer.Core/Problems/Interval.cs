namespace Optimizer.Core.Problems;

/// <summary>The 5% and 95% points of a quantity over the draws of a posterior.</summary>
internal sealed record Interval(double Lower, double Upper)
{
    /// <summary>It sorts the values in place.</summary>
    public static Interval Of(double[] values)
    {
        Array.Sort(values);
        return new Interval(Quantile(values, 0.05), Quantile(values, 0.95));
    }

    /// <summary>Hazen's quantile: each value stands at the middle of its share.</summary>
    private static double Quantile(double[] sorted, double share)
    {
        double position = Math.Clamp((share * sorted.Length) - 0.5, 0, sorted.Length - 1);
        double below = sorted[(int)position];
        double above = sorted[(int)Math.Ceiling(position)];
        return below + (position % 1 * (above - below));
    }
}
