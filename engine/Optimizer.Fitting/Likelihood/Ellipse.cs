using MathNet.Numerics.LinearAlgebra;
using Optimizer.Core.Execution;

namespace Optimizer.Fitting.Likelihood;

/// <summary>A centre and a covariance, from which to draw correlated normals.</summary>
internal sealed class Ellipse(double[] centre, Matrix<double> covariance)
{
    private readonly double[][] _root = covariance.Cholesky().Factor.ToRowArrays();

    public double[] Draw(ref RandomStream random) => Draw(centre, 1, ref random);

    /// <summary>A draw round another point, with the deviations stretched.</summary>
    public double[] Draw(double[] around, double stretch, ref RandomStream random)
    {
        double[] point = [.. around];
        for (int j = 0; j < point.Length; j++)
        {
            double normal = stretch * random.NextNormal();
            for (int i = j; i < point.Length; i++)
                point[i] += _root[i][j] * normal;
        }

        return point;
    }

    /// <summary>A draw from Student's t with 4 degrees of freedom, whose tails are wide enough to cover a skewed posterior.</summary>
    public double[] DrawWide(ref RandomStream random) =>
        Draw(centre, Math.Sqrt(-2 / Math.Log(random.NextUniform() * random.NextUniform())), ref random);

    /// <summary>The log density of <see cref="DrawWide"/>, up to a constant.</summary>
    public double LogWideDensity(double[] point)
    {
        Span<double> standard = stackalloc double[point.Length];
        double squares = 0;
        for (int i = 0; i < point.Length; i++)
        {
            standard[i] = point[i] - centre[i];
            for (int j = 0; j < i; j++)
                standard[i] -= _root[i][j] * standard[j];
            standard[i] /= _root[i][i];
            squares += standard[i] * standard[i];
        }

        return -(4 + point.Length) / 2.0 * Math.Log(1 + (squares / 4));
    }
}
