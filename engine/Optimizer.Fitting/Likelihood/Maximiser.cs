using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Optimizer.Fitting.Likelihood;

/// <summary>The highest point reached.</summary>
/// <param name="Covariance">The inverse of the curvature there; null unless the point is a true, finite maximum.</param>
internal sealed record Peak(double[] Place, double Height, Matrix<double>? Covariance);

/// <summary>
/// Newton's method, which needs few evaluations and proves that it stands on a maximum. Where it cannot get a grip,
/// Nelder and Mead's simplex first brings it near.
/// </summary>
internal static class Maximiser
{
    public static Peak Find(Func<double[], double> function, double[] start)
    {
        if (start.Length == 0)
            return new Peak(start, function(start), Matrix<double>.Build.Dense(0, 0));

        var peak = Newton(function, start);
        for (int attempt = 0; peak.Covariance is null && attempt < 2; attempt++)
            peak =
                Newton(function, Simplex(function, attempt == 0 ? start : peak.Place)) is var next
                && (next.Covariance is not null || next.Height >= peak.Height)
                    ? next
                    : peak;
        return peak;
    }

    public static Peak Newton(Func<double[], double> function, double[] start)
    {
        var place = Vector<double>.Build.DenseOfArray([.. start]);
        double height = function(start);
        double[] steps = Array.ConvertAll(start, _ => 1e-4);
        bool wasNear = false;
        for (int iteration = 0; iteration < 40 && double.IsFinite(height); iteration++)
        {
            var (gradient, curvature) = Derivatives(function, place, height, steps);
            if (InverseIfPositive(curvature) is not { } covariance)
                break;

            // On a slope that flattens for ever the gain vanishes but the step does not, so both must be small.
            var step = covariance * gradient;
            bool isNear = step * gradient < 1e-6 && step.InfinityNorm() < 1e-3;
            if (isNear && iteration > 0 && (wasNear || step.InfinityNorm() < 1e-5))
            {
                double last = function((place + step).ToArray());
                return last >= height
                    ? new Peak((place + step).ToArray(), last, covariance)
                    : new Peak(place.ToArray(), height, covariance);
            }

            wasNear = isNear;
            step *= Math.Min(1, 2 / step.InfinityNorm());
            for (int halvings = 0; halvings < 20; halvings++, step /= 2)
            {
                if (function((place + step).ToArray()) is var reached && reached >= height)
                {
                    (place, height) = (place + step, reached);
                    break;
                }
            }
        }

        return new Peak(place.ToArray(), height, null);
    }

    /// <summary>The highest point of a function of one variable between two bounds.</summary>
    public static double Along(Func<double, double> function, double low, double high)
    {
        // Math.NET widens a bracket that does not hold a minimum; walls at the bounds keep it inside.
        var depth = ObjectiveFunction.ScalarValue(share =>
            share is >= 0 and <= 1 ? -Math.Max(function(low + (share * (high - low))), -1e300) : double.MaxValue
        );
        return low
            + (
                Math.Clamp(GoldenSectionMinimizer.Minimum(depth, -0.01, 1.01, xTolerance: 1e-5).MinimizingPoint, 0, 1)
                * (high - low)
            );
    }

    private static double[] Simplex(Func<double[], double> function, double[] start)
    {
        var (best, height) = (start, function(start));
        var depth = ObjectiveFunction.Value(point =>
        {
            double[] place = point.ToArray();
            double reached = function(place);
            (best, height) = reached > height ? (place, reached) : (best, height);
            return -Math.Max(reached, -1e300);
        });
        try
        {
            NelderMeadSimplex.Minimum(
                depth,
                Vector<double>.Build.DenseOfArray(start),
                Vector<double>.Build.Dense(start.Length, 0.4),
                1e-11,
                250 * start.Length
            );
        }
        catch (MaximumIterationsException)
        {
            // The best point so far still serves: Newton's method judges it.
        }

        return best;
    }

    /// <summary>Central differences. Each step then adapts to a hundredth of its parameter's own scale.</summary>
    private static (Vector<double> Gradient, Matrix<double> Curvature) Derivatives(
        Func<double[], double> function,
        Vector<double> place,
        double height,
        double[] steps
    )
    {
        int size = steps.Length;
        var (gradient, curvature) = (Vector<double>.Build.Dense(size), Matrix<double>.Build.Dense(size, size));
        double[] bends = new double[size];
        for (int i = 0; i < size; i++)
        {
            double up = Moved(i, i, 0.5),
                down = Moved(i, i, -0.5);
            bends[i] = (2 * height) - up - down;
            (gradient[i], curvature[i, i]) = ((up - down) / (2 * steps[i]), bends[i] / (steps[i] * steps[i]));
            for (int j = 0; j < i; j++)
                curvature[i, j] = curvature[j, i] =
                    ((2 * height) - Moved(i, j, 1) - Moved(i, j, -1) - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
        }

        for (int i = 0; i < size; i++)
            steps[i] = curvature[i, i] > 0 ? Math.Clamp(0.01 / Math.Sqrt(curvature[i, i]), 1e-8, 1e-3) : steps[i];
        return (gradient, curvature);

        double Moved(int i, int j, double by)
        {
            double[] moved = place.ToArray();
            moved[i] += by * steps[i];
            moved[j] += by * steps[j];
            return function(moved);
        }
    }

    private static Matrix<double>? InverseIfPositive(Matrix<double> curvature)
    {
        // A parameter uncertain by a factor of e^30 is not determined at all.
        if (
            !curvature.ForAll(double.IsFinite)
            || Enumerable
                .Range(1, curvature.RowCount)
                .Any(size => !(curvature.SubMatrix(0, size, 0, size).Determinant() > 0))
        )
            return null;
        var covariance = curvature.Inverse();
        return covariance.Diagonal().ForAll(variance => variance is > 0 and < 900) ? covariance : null;
    }
}
