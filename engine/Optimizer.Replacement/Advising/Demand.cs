namespace Optimizer.Replacement.Advising;

/// <summary>Reads the chances of 0, 1, 2 ... replacements within the horizon.</summary>
internal static class Demand
{
    public static double ChanceBelow(double[] chances, int count) =>
        Sum(chances.AsSpan(0, Math.Min(count, chances.Length)));

    public static double ChanceAbove(double[] chances, int count) =>
        Sum(chances.AsSpan(Math.Min(count + 1, chances.Length)));

    public static double Mean(double[] chances)
    {
        double mean = 0;
        for (int count = 0; count < chances.Length; count++)
            mean += count * chances[count];
        return mean;
    }

    private static double Sum(ReadOnlySpan<double> chances)
    {
        double sum = 0;
        foreach (double chance in chances)
            sum += chance;
        return Math.Min(1, sum);
    }
}
