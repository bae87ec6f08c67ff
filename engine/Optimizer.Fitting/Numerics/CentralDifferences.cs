using MathNet.Numerics.LinearAlgebra;

namespace Optimizer.Fitting.Numerics;

/// <summary>
/// The derivatives of a log-likelihood along one search. After each use, a parameter's step adapts to a hundredth of
/// its standard error, which the fixed steps of Math.NET's differentiation cannot do.
/// </summary>
internal sealed class CentralDifferences
{
    private const double FirstStep = 1e-4;
    private const double ShortestStep = 1e-8;
    private const double LongestStep = 1e-3;
    private const double StepInStandardErrors = 0.01;
    private readonly Func<double[], double> _logLikelihood;
    private readonly double[] _steps;

    public CentralDifferences(Func<double[], double> logLikelihood, int parameterCount)
    {
        _logLikelihood = logLikelihood;
        _steps = new double[parameterCount];
        Array.Fill(_steps, FirstStep);
    }

    /// <summary>The gradient and the observed information, which is the negative of the Hessian.</summary>
    /// <param name="centre">The log-likelihood at the point.</param>
    public (Vector<double> Gradient, Matrix<double> Information) At(Vector<double> point, double centre)
    {
        int size = _steps.Length;
        var gradient = Vector<double>.Build.Dense(size);
        var information = Matrix<double>.Build.Dense(size, size);
        double[] secondDifferences = new double[size];
        for (int i = 0; i < size; i++)
        {
            // Half a step along the same axis twice makes a whole one.
            double up = Shifted(point, i, i, by: 0.5);
            double down = Shifted(point, i, i, by: -0.5);
            secondDifferences[i] = (2 * centre) - up - down;
            gradient[i] = (up - down) / (2 * _steps[i]);
            information[i, i] = secondDifferences[i] / (_steps[i] * _steps[i]);
            for (int j = 0; j < i; j++)
            {
                double bothUp = Shifted(point, i, j, by: 1);
                double bothDown = Shifted(point, i, j, by: -1);
                double mixed = (2 * centre) - bothUp - bothDown - secondDifferences[i] - secondDifferences[j];
                information[i, j] = mixed / (2 * _steps[i] * _steps[j]);
                information[j, i] = information[i, j];
            }
        }

        AdaptSteps(information);
        return (gradient, information);
    }

    /// <summary>The log-likelihood after moving so many steps along axis i, and as many along axis j.</summary>
    private double Shifted(Vector<double> point, int i, int j, double by)
    {
        double[] shifted = point.ToArray();
        shifted[i] += by * _steps[i];
        shifted[j] += by * _steps[j];
        return _logLikelihood(shifted);
    }

    private void AdaptSteps(Matrix<double> information)
    {
        for (int i = 0; i < _steps.Length; i++)
        {
            if (information[i, i] > 0)
                _steps[i] = Math.Clamp(StepInStandardErrors / Math.Sqrt(information[i, i]), ShortestStep, LongestStep);
        }
    }
}
