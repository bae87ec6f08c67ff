using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Optimizer.Fitting.Numerics;

/// <summary>
/// Maximises a log-likelihood. Newton's method goes first, since it needs few evaluations and proves that it stands on
/// a maximum. Where it does not converge, Nelder and Mead's simplex brings it nearer.
/// </summary>
internal static class Maximiser
{
    private const int SimplexAttempts = 2;
    private const int SimplexIterationsPerParameter = 250;
    private const double SimplexSize = 0.4;
    private const double SimplexTolerance = 1e-11;
    private const double RoughSimplexTolerance = 1e-7;
    private const double GoldenSectionTolerance = 1e-5;

    public static Maximum Find(Func<double[], double> logLikelihood, double[] start)
    {
        if (start.Length == 0)
            return new Maximum(start, logLikelihood(start), Matrix<double>.Build.Dense(0, 0));

        var best = NewtonsMethod.Maximise(logLikelihood, start);
        for (int attempt = 0; attempt < SimplexAttempts && !best.HasConverged; attempt++)
        {
            double[] simplexStart = attempt == 0 ? start : best.Parameters;
            double[] nearer = BestBySimplex(logLikelihood, simplexStart, SimplexTolerance);
            var candidate = NewtonsMethod.Maximise(logLikelihood, nearer);
            if (candidate.HasConverged || candidate.LogLikelihood >= best.LogLikelihood)
                best = candidate;
        }

        return best;
    }

    /// <summary>Nearly the greatest log-likelihood, for less work where it lies on a ridge without a peak.</summary>
    public static double RoughMaximum(Func<double[], double> logLikelihood, double[] start) =>
        logLikelihood(start.Length == 0 ? start : BestBySimplex(logLikelihood, start, RoughSimplexTolerance));

    /// <summary>
    /// Closes in on the maximum of a function of one variable between two bounds. The function keeps the points that
    /// it is asked for, so nothing is returned.
    /// </summary>
    public static void SearchBetween(Func<double, double> logLikelihood, double low, double high)
    {
        // Math.NET widens a bracket that does not hold a minimum, so walls at the bounds keep it inside.
        var objective = ObjectiveFunction.ScalarValue(LossWithinWalls);
        GoldenSectionMinimizer.Minimum(objective, lowerBound: -0.01, upperBound: 1.01, GoldenSectionTolerance);

        double LossWithinWalls(double share)
        {
            bool isInside = share is >= 0 and <= 1;
            return isInside ? Loss(logLikelihood(low + (share * (high - low)))) : double.MaxValue;
        }
    }

    private static double[] BestBySimplex(Func<double[], double> logLikelihood, double[] start, double tolerance)
    {
        double[] best = start;
        double bestLogLikelihood = logLikelihood(start);
        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(LossKeepingBest),
                initialGuess: Vector<double>.Build.DenseOfArray(start),
                initalPertubation: Vector<double>.Build.Dense(start.Length, SimplexSize),
                tolerance,
                SimplexIterationsPerParameter * start.Length
            );
        }
        catch (MaximumIterationsException)
        {
            // The best point so far still serves, as Newton's method will judge it.
        }

        return best;

        double LossKeepingBest(Vector<double> point)
        {
            double[] parameters = point.ToArray();
            double reached = logLikelihood(parameters);
            if (reached > bestLogLikelihood)
            {
                best = parameters;
                bestLogLikelihood = reached;
            }

            return Loss(reached);
        }
    }

    /// <summary>Math.NET minimises, and needs finite values even at impossible points.</summary>
    private static double Loss(double logLikelihood) => -Math.Max(logLikelihood, -1e300);
}
