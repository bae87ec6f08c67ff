using MathNet.Numerics.LinearAlgebra;

namespace Optimizer.Fitting.Numerics;

/// <summary>Newton's method with step halving. It gives up wherever the log-likelihood is not concave.</summary>
internal static class NewtonsMethod
{
    private const int MostIterations = 40;
    private const int MostHalvings = 20;
    private const double LongestStep = 2;
    private const double SmallGain = 1e-6;
    private const double SmallStep = 1e-3;
    private const double NegligibleStep = 1e-5;

    // A parameter that is uncertain by a factor of e^30 is not determined at all.
    private const double LargestVariance = 30 * 30;

    public static Maximum Maximise(Func<double[], double> logLikelihood, double[] start)
    {
        var differences = new CentralDifferences(logLikelihood, start.Length);
        var current = new Point(Vector<double>.Build.DenseOfArray(start), logLikelihood(start));
        bool wasNear = false;
        for (int iteration = 0; iteration < MostIterations && double.IsFinite(current.LogLikelihood); iteration++)
        {
            var (gradient, information) = differences.At(current.Parameters, current.LogLikelihood);
            var covariance = CovarianceFrom(information);
            if (covariance is null)
                break;

            var step = covariance * gradient;
            double gain = step.DotProduct(gradient);
            double stepLength = step.InfinityNorm();

            // On a slope that flattens for ever the gain vanishes but the step does not, so both must be small.
            bool isNear = gain < SmallGain && stepLength < SmallStep;
            bool hasConverged = isNear && iteration > 0 && (wasNear || stepLength < NegligibleStep);
            if (hasConverged)
            {
                var last = Moved(logLikelihood, current, step);
                var best = last.LogLikelihood >= current.LogLikelihood ? last : current;
                return new Maximum(best.Parameters.ToArray(), best.LogLikelihood, covariance);
            }

            wasNear = isNear;
            var cappedStep = step * Math.Min(1, LongestStep / stepLength);
            current = Ascend(logLikelihood, current, cappedStep);
        }

        return new Maximum(current.Parameters.ToArray(), current.LogLikelihood, Covariance: null);
    }

    /// <summary>Halves the step until it leads no lower, and stays put if it never does.</summary>
    private static Point Ascend(Func<double[], double> logLikelihood, Point from, Vector<double> step)
    {
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            var reached = Moved(logLikelihood, from, step);
            if (reached.LogLikelihood >= from.LogLikelihood)
                return reached;
            step /= 2;
        }

        return from;
    }

    private static Point Moved(Func<double[], double> logLikelihood, Point from, Vector<double> step)
    {
        var parameters = from.Parameters + step;
        return new Point(parameters, logLikelihood(parameters.ToArray()));
    }

    /// <summary>Null unless the information determines every parameter.</summary>
    private static Matrix<double>? CovarianceFrom(Matrix<double> information)
    {
        if (!information.ForAll(double.IsFinite) || !IsPositiveDefinite(information))
            return null;

        var covariance = information.Inverse();
        bool isDetermined = covariance.Diagonal().ForAll(variance => variance is > 0 and < LargestVariance);
        return isDetermined ? covariance : null;
    }

    private static bool IsPositiveDefinite(Matrix<double> symmetric)
    {
        try
        {
            // Math.NET has no test as such, but only a positive definite matrix has a Cholesky factor.
            symmetric.Cholesky();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private readonly record struct Point(Vector<double> Parameters, double LogLikelihood);
}
