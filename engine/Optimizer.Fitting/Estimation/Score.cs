namespace Optimizer.Fitting.Estimation;

/// <summary>A maximised log-likelihood, and the information criteria that follow from it.</summary>
/// <param name="Parameters">How many were fitted.</param>
/// <param name="Size">Lives or runs observed, the censored ones included.</param>
internal sealed record Score(double LogLikelihood, int Parameters, double Size)
{
    public double Aic => (2 * Parameters) - (2 * LogLikelihood);

    /// <summary>Infinite where there are too few observations to correct for.</summary>
    public double Aicc =>
        Size > Parameters + 1
            ? Aic + (2.0 * Parameters * (Parameters + 1) / (Size - Parameters - 1))
            : double.PositiveInfinity;

    public double Bic => (Parameters * Math.Log(Size)) - (2 * LogLikelihood);
}

/// <summary>The test of a model against a more general one that nests it. A small p rejects the simpler.</summary>
/// <param name="Against">The label of the more general model.</param>
internal sealed record LikelihoodRatioTest(string Against, double Statistic, int Degrees, double P);
