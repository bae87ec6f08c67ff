using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Estimation;

/// <summary>The maximum over the unbounded parameters, at one value of the bounded ones.</summary>
internal sealed record ProfilePoint(Subspace Subspace, Maximum Maximum)
{
    /// <summary>The value of the parameter being profiled, if one is.</summary>
    public double ProfiledValue { get; init; }

    public double LogLikelihood => Maximum.LogLikelihood;

    public bool HasConverged => Maximum.HasConverged;

    /// <summary>The values of all the family's slots.</summary>
    public double[] Values => Subspace.ValuesAt(Maximum.Parameters);
}
