namespace Optimizer.Fitting.Numerics;

/// <summary>Works with weights that are given by their logarithms, as they would overflow themselves.</summary>
internal static class LogSums
{
    /// <summary>The logarithm of the weights' sum.</summary>
    public static double Of(double[] logWeights)
    {
        double largest = logWeights.Max();
        if (!double.IsFinite(largest))
            return largest;
        return largest + Math.Log(logWeights.Sum(logWeight => Math.Exp(logWeight - largest)));
    }

    /// <summary>Each weight over their sum.</summary>
    public static double[] Shares(double[] logWeights)
    {
        double logTotal = Of(logWeights);
        return Array.ConvertAll(logWeights, logWeight => Math.Exp(logWeight - logTotal));
    }

    /// <summary>Indices by systematic sampling, so that each comes very nearly as often as its weight says.</summary>
    public static int[] Resample(double[] logWeights, int count)
    {
        double[] shares = Shares(logWeights);
        int[] indices = new int[count];
        int chosen = 0;
        double cumulativeShare = shares[0];
        for (int i = 0; i < count; i++)
        {
            while (cumulativeShare < (i + 0.5) / count && chosen < shares.Length - 1)
            {
                chosen++;
                cumulativeShare += shares[chosen];
            }

            indices[i] = chosen;
        }

        return indices;
    }
}
