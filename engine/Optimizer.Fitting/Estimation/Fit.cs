using MathNet.Numerics.Statistics;
using Optimizer.Core.Models;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <param name="Value">The maximum-likelihood estimate, or the posterior median.</param>
/// <param name="Error">The standard error, or the posterior deviation; null on a bound.</param>
internal sealed record Estimate(
    string Name,
    double Value,
    double? Error,
    double Lower,
    double Upper,
    bool IsHeld = false,
    ChainCheck? Chains = null
);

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

/// <summary>The likelihood-ratio test of a model against one that holds it. A small p rejects the simpler model.</summary>
internal sealed record RatioTest(string Against, double Statistic, int Degrees, double P);

/// <param name="Estimates">One for each slot of the family.</param>
/// <param name="Draws">Plausible sets of values, from which the limits of any derived figure follow.</param>
internal sealed record Fit(ModelFamily Family, ImmutableArray<Estimate> Estimates, double[][] Draws)
{
    public const int PosteriorSize = 128;

    /// <summary>Null for a Bayesian fit.</summary>
    public Score? Score { get; init; }

    public RatioTest? RatioTest { get; init; }

    /// <summary>For a Bayesian fit: [chain][step][slot], thinned for plotting.</summary>
    public double[][][]? Traces { get; init; }

    public double[] Values => [.. Estimates.Select(estimate => estimate.Value)];

    public ModelSpec Model => Family.SpecOf(Values);

    /// <summary>The middle share of a figure's draws, widened to reach its estimate: with a parameter on its bound, the draws lie to one side.</summary>
    /// <param name="spread">Ascending.</param>
    public static (double Lower, double Upper) LimitsRound(double estimate, double[] spread, double level) =>
        (
            Math.Min(estimate, SortedArrayStatistics.Quantile(spread, (1 - level) / 2)),
            Math.Max(estimate, SortedArrayStatistics.Quantile(spread, (1 + level) / 2))
        );

    /// <summary>
    /// A few draws to stand for the whole posterior. They are taken evenly in order of how fast the unit fails, so that
    /// a mean over them is far more exact than one over as many taken at random.
    /// </summary>
    public ImmutableArray<ModelSpec> Posterior()
    {
        var ordered = Draws
            .Select(Family.SpecOf)
            .OrderBy(draw => new FailureModel(draw).TypicalTimeTo(failure: 4))
            .ToList();
        return
        [
            .. Enumerable
                .Range(0, PosteriorSize)
                .Select(i => ordered[((2 * i) + 1) * ordered.Count / (2 * PosteriorSize)]),
        ];
    }

    /// <summary>A figure of the model at each draw, ascending.</summary>
    public double[] Spread(Func<FailureModel, double> figure)
    {
        double[] values =
        [
            .. Draws
                .Where(Family.Allows)
                .Select(draw => figure(new FailureModel(Family.SpecOf(draw))))
                .Where(value => !double.IsNaN(value)),
        ];
        Array.Sort(values);
        return values;
    }
}

internal sealed record Unfitted(ModelFamily Family, string Reason);

/// <summary>A model has no answer on these records. The message says why, to follow the model's name.</summary>
internal sealed class NotFittedException(string reason) : Exception(reason);
