using System.Diagnostics.CodeAnalysis;
using Optimizer.Core.Models;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <param name="Estimates">One for each slot of the family.</param>
/// <param name="Draws">Plausible sets of values, from which the limits of any derived figure follow.</param>
internal sealed record Fit(ModelFamily Family, ImmutableArray<Estimate> Estimates, double[][] Draws)
    : FitOutcome(Family)
{
    public const int DrawCount = 1000;
    public const int PosteriorSize = 128;

    /// <summary>Null for a Bayesian fit.</summary>
    public Score? Score { get; init; }

    public LikelihoodRatioTest? RatioTest { get; init; }

    /// <summary>For a Bayesian fit: [chain][step][slot], thinned for plotting.</summary>
    public double[][][]? Traces { get; init; }

    [MemberNotNullWhen(false, nameof(Score))]
    public bool IsBayesian => Score is null;

    public double[] Values => [.. Estimates.Select(estimate => estimate.Value)];

    public ModelSpec Model => Family.SpecAt(Values);

    /// <summary>The estimates without the choices, such as the Kijima type, that the family's name gives.</summary>
    public IEnumerable<Estimate> ContinuousEstimates => Estimates.Where((_, i) => !Family.Slots[i].IsChoice);

    /// <summary>The middle item of each of a number of equal strata.</summary>
    public static IEnumerable<T> EvenlySpaced<T>(IReadOnlyList<T> items, int count) =>
        Enumerable.Range(0, count).Select(i => items[((2 * i) + 1) * items.Count / (2 * count)]);

    /// <summary>
    /// A few draws to stand for the whole posterior. They are taken evenly in order of how fast the unit fails, so that
    /// a mean over them is far more exact than one over as many taken at random.
    /// </summary>
    public ImmutableArray<ModelSpec> Posterior()
    {
        var specs = Draws.Select(Family.SpecAt);
        var ordered = specs.OrderBy(spec => new FailureModel(spec).TypicalTimeTo(failure: 4)).ToList();
        return [.. EvenlySpaced(ordered, PosteriorSize)];
    }

    /// <summary>A figure of the model at each draw that has one, ascending.</summary>
    public double[] SortedDrawsOf(Func<FailureModel, double> figure)
    {
        var models = Draws.Where(Family.Allows).Select(Family.ModelAt);
        double[] values = [.. models.Select(figure).Where(value => !double.IsNaN(value))];
        Array.Sort(values);
        return values;
    }
}
