using Optimizer.Core.Execution;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Estimation;

/// <summary>
/// Draws values in proportion to the likelihood: a point of the profile by its weight, and then the other parameters
/// from the normal approximation there.
/// </summary>
internal static class LikelihoodDraws
{
    public static double[][] From(List<ProfilePoint> profile, ProfilePoint best, RandomStream random)
    {
        double[] weights = Weights(profile, best);
        double totalWeight = weights.Sum();

        // The points are chosen by systematic sampling, so each gets very nearly its share of the draws.
        double[][] draws = new double[Fit.DrawCount][];
        int chosen = 0;
        double cumulativeWeight = weights[0];
        for (int i = 0; i < draws.Length; i++)
        {
            double target = totalWeight * (i + 0.5) / draws.Length;
            while (cumulativeWeight < target && chosen < profile.Count - 1)
            {
                chosen++;
                cumulativeWeight += weights[chosen];
            }

            draws[i] = DrawAround(profile[chosen], ref random);
        }

        return draws;
    }

    /// <summary>Each point's relative likelihood, times the distance between its neighbours.</summary>
    private static double[] Weights(List<ProfilePoint> profile, ProfilePoint best)
    {
        if (profile.Count == 1)
            return [1];

        double[] weights = new double[profile.Count];
        for (int i = 0; i < weights.Length; i++)
        {
            var left = profile[Math.Max(i - 1, 0)];
            var right = profile[Math.Min(i + 1, profile.Count - 1)];
            double relativeLikelihood = Math.Exp(profile[i].LogLikelihood - best.LogLikelihood);
            weights[i] = relativeLikelihood * (right.ProfiledValue - left.ProfiledValue);
        }

        return weights;
    }

    private static double[] DrawAround(ProfilePoint point, ref RandomStream random)
    {
        var maximum = point.Maximum;
        if (maximum.Parameters.Length == 0)
            return point.Values;

        var sampler = new MultivariateSampler(maximum.Parameters, maximum.Covariance!);
        return point.Subspace.ValuesAt(sampler.DrawNormal(ref random));
    }
}
