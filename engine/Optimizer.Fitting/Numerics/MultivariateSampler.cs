using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Optimizer.Core.Execution;

namespace Optimizer.Fitting.Numerics;

/// <summary>
/// Draws correlated normal and Student's t vectors. Every step of a chain comes here, so the Cholesky factor is applied
/// in plain loops that need no temporary vectors.
/// </summary>
internal sealed class MultivariateSampler(double[] mean, Matrix<double> covariance)
{
    private const int DegreesOfFreedom = 4;
    private readonly double[][] _cholesky = covariance.Cholesky().Factor.ToRowArrays();

    /// <summary>The log of the integral of the normal density, were that scaled to a peak of 1.</summary>
    public double LogNormalVolume => (mean.Length / 2.0 * Math.Log(2 * Math.PI)) + LogScale;

    private double LogScale => _cholesky.Select((row, i) => Math.Log(row[i])).Sum();

    public double[] DrawNormal(ref RandomStream random) => DrawNormal(mean, scale: 1, ref random);

    /// <summary>A draw round another point, with the standard deviations multiplied by a scale.</summary>
    public double[] DrawNormal(double[] centre, double scale, ref RandomStream random)
    {
        double[] point = [.. centre];
        for (int j = 0; j < point.Length; j++)
        {
            double normal = scale * random.NextNormal();
            for (int i = j; i < point.Length; i++)
                point[i] += _cholesky[i][j] * normal;
        }

        return point;
    }

    /// <summary>With 4 degrees of freedom, the tails are wide enough to cover a skewed posterior.</summary>
    public double[] DrawStudentT(ref RandomStream random)
    {
        // A chi-square with 4 degrees of freedom is −2 ln(u₁u₂).
        double first = random.NextUniform();
        double second = random.NextUniform();
        double chiSquare = -2 * Math.Log(first * second);
        return DrawNormal(mean, scale: Math.Sqrt(DegreesOfFreedom / chiSquare), ref random);
    }

    /// <summary>The log density of <see cref="DrawStudentT"/>, up to a constant.</summary>
    public double StudentTLogDensity(double[] point) =>
        -(DegreesOfFreedom + point.Length) / 2.0 * Math.Log(1 + (SquaredMahalanobisDistance(point) / DegreesOfFreedom));

    /// <summary>With the constant that makes it integrate to 1.</summary>
    public double ExactStudentTLogDensity(double[] point)
    {
        double half = point.Length / 2.0;
        double logGammaRatio =
            SpecialFunctions.GammaLn((DegreesOfFreedom / 2.0) + half)
            - SpecialFunctions.GammaLn(DegreesOfFreedom / 2.0);
        return StudentTLogDensity(point) + logGammaRatio - (half * Math.Log(DegreesOfFreedom * Math.PI)) - LogScale;
    }

    private double SquaredMahalanobisDistance(double[] point)
    {
        Span<double> standardised = stackalloc double[point.Length];
        double squares = 0;
        for (int i = 0; i < point.Length; i++)
        {
            standardised[i] = point[i] - mean[i];
            for (int j = 0; j < i; j++)
                standardised[i] -= _cholesky[i][j] * standardised[j];
            standardised[i] /= _cholesky[i][i];
            squares += standardised[i] * standardised[i];
        }

        return squares;
    }
}
