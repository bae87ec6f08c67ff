using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <summary>A family's likelihood times its default priors. It has buffers, so one serves one thread.</summary>
internal sealed class PosteriorDensity
{
    private readonly Func<double[], double> _logLikelihood;
    private readonly int[] _freeSlots;

    // A prior is cut off at its parameter's range, and what is left must add up to 1 for evidence to be compared.
    private readonly double _logChanceOfRanges;

    public PosteriorDensity(ModelFamily family, ObservationSet observations, CancellationToken cancellation)
    {
        Family = family;
        Priors = [.. family.Slots.Select(slot => Prior.DefaultFor(slot.Parameter, observations.Scale))];
        Transforms = family.Transforms(observations.Scale);
        _logLikelihood = observations.LogLikelihoodOf(family, cancellation);
        _freeSlots = family.FreeSlots;
        foreach (int slot in _freeSlots)
            _logChanceOfRanges += Math.Log(Priors[slot].ChanceBetween(Transforms[slot].Low, Transforms[slot].High));
    }

    public ModelFamily Family { get; }

    /// <summary>One for each slot of the family.</summary>
    public Prior[] Priors { get; }

    /// <summary>One for each slot of the family.</summary>
    public ParameterTransform[] Transforms { get; }

    public bool MayLieOnBound(int slot) => Transforms[slot].IsBounded && Family.Slots[slot].Parameter.IncludesBounds;

    /// <summary>The log density, on the unconstrained scale of a subspace's parameters and the rest's own.</summary>
    public double LogAt(Subspace subspace, double[] parameters)
    {
        double[] values = subspace.ValuesAt(parameters);
        double logDensity = _logLikelihood(values) - _logChanceOfRanges;
        foreach (int slot in _freeSlots)
            logDensity += Priors[slot].LogDensity(values[slot]);
        for (int i = 0; i < parameters.Length; i++)
            logDensity += Math.Log(Transforms[subspace.Slots[i]].Jacobian(parameters[i]));
        return double.IsFinite(logDensity) ? logDensity : double.NegativeInfinity;
    }
}
