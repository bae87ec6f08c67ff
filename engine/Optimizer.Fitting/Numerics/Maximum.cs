using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.LinearAlgebra;

namespace Optimizer.Fitting.Numerics;

/// <summary>The best point that a search reached.</summary>
/// <param name="Parameters">On the unconstrained scale that was searched.</param>
/// <param name="LogLikelihood">For the mode of a posterior, it includes the log prior.</param>
/// <param name="Covariance">The inverse of the observed information; null unless this is a finite maximum.</param>
internal sealed record Maximum(double[] Parameters, double LogLikelihood, Matrix<double>? Covariance)
{
    [MemberNotNullWhen(true, nameof(Covariance))]
    public bool HasConverged => Covariance is not null;
}
