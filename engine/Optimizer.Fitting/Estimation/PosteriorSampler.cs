using MathNet.Numerics.Statistics;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <summary>Fits one family by sampling its posterior in several chains.</summary>
internal sealed class PosteriorSampler
{
    private const int Chains = 4;
    private const int MostExtensions = 4;
    private const int TraceLength = 250;
    private readonly ModelFamily _family;
    private readonly ObservationSet _observations;
    private readonly BayesSettings _settings;
    private readonly int[] _free;
    private readonly Prior[] _priors;
    private readonly Coordinate[] _coordinates;
    private readonly Subspace _subspace;

    public PosteriorSampler(ModelFamily family, ObservationSet observations, BayesSettings settings)
    {
        (_family, _observations, _settings, _free) = (family, observations, settings, family.Free);
        _priors =
        [
            .. family.Slots.Select(slot =>
                settings.Priors.GetValueOrDefault(slot.Name) ?? Prior.DefaultFor(slot.Parameter, observations.Scale)
            ),
        ];
        _coordinates =
        [
            .. family.Slots.Select(
                (slot, i) => _priors[i].Within(Coordinate.Of(slot.Parameter, observations.Scale.Typical))
            ),
        ];

        double[] start = family.Start(observations.Scale);
        foreach (int slot in _free)
        {
            var range = _coordinates[slot];
            if (!(range.Low < range.High))
                throw new NotFittedException($"the prior {_priors[slot]} allows no valid `{family.Slots[slot].Name}`");
            start[slot] =
                range.IsBounded && !(start[slot] > range.Low && start[slot] < range.High)
                    ? range.ValueAt(0)
                    : start[slot];
        }

        _subspace = new Subspace(_coordinates, _free, start);
    }

    public async Task<Fit> Run(double level, RandomStream random, Pipeline pipeline)
    {
        int instants = _settings.Inspected ? (int)_observations.Failures : 0;
        var density = LogPosterior(pipeline.Cancellation);
        double[] halfway = [.. Enumerable.Repeat(0.5, instants)];
        var mode = Maximiser.Find(place => density(place, halfway), _subspace.Start);
        if (!double.IsFinite(mode.Height) || _free.Length == 0)
            throw new NotFittedException(
                _free.Length == 0 ? "every parameter is fixed" : "the priors give these records no chance"
            );

        var chains = new Chain[Chains];
        (double RHat, double EffectiveSize)[] checks;
        do
        {
            await pipeline.RunAsync(
                Chains,
                i =>
                    (
                        chains[i] ??= new Chain(LogPosterior(pipeline.Cancellation), mode, instants, random.Split(i))
                    ).Advance(_settings.Steps),
                "Sampling"
            );
            checks =
            [
                .. _free.Select(
                    (_, i) =>
                        ChainCheck.Of(
                            Array.ConvertAll(chains, chain => chain.Places.ConvertAll(place => place[i]).ToArray())
                        )
                ),
            ];
        } while (
            checks.Any(check => check.EffectiveSize < Math.Min(ChainCheck.WantedSize, _settings.Steps / 2.0))
            && chains[0].Places.Count <= MostExtensions * _settings.Steps
        );

        double[][][] values = Array.ConvertAll(chains, chain => chain.Places.ConvertAll(_subspace.ValuesAt).ToArray());
        double[][] all = [.. values.SelectMany(chain => chain)];
        var estimates = _family.Slots.Select(
            (slot, i) =>
                slot.Held is { } held
                    ? new Estimate(slot.Name, held, null, held, held, IsHeld: true)
                    : Summarise(i, all, level, checks[Array.IndexOf(_free, i)])
        );
        return new Fit(_family, [.. estimates], Thin(all, MaximumLikelihood.DrawCount))
        {
            Traces = Array.ConvertAll(values, chain => Thin(chain, TraceLength)),
        };
    }

    private static double[][] Thin(double[][] draws, int count) =>
        [.. Enumerable.Range(0, count).Select(i => draws[(int)((long)i * draws.Length / count)])];

    private Estimate Summarise(int slot, double[][] draws, double level, (double RHat, double EffectiveSize) check)
    {
        double[] sorted = Array.ConvertAll(draws, draw => draw[slot]);
        Array.Sort(sorted);
        double lower = SortedArrayStatistics.Quantile(sorted, (1 - level) / 2),
            upper = SortedArrayStatistics.Quantile(sorted, (1 + level) / 2);
        var (prior, range) = (_priors[slot], _coordinates[slot]);
        double priorShare = prior.ChanceBetween(lower, upper) / prior.ChanceBetween(range.Low, range.High) / level;
        return new Estimate(
            _family.Slots[slot].Name,
            SortedArrayStatistics.Median(sorted),
            ArrayStatistics.StandardDeviation(sorted),
            lower,
            upper,
            Chains: new ChainCheck(prior, check.RHat, check.EffectiveSize, priorShare)
        );
    }

    /// <summary>A function for one thread.</summary>
    private Func<double[], double[], double> LogPosterior(CancellationToken cancellation)
    {
        var likelihood = _observations.LikelihoodOf(_family, cancellation);
        var inspected = _settings.Inspected ? new HistoryLikelihood(_observations.Units) : null;
        return (place, quantiles) =>
        {
            cancellation.ThrowIfCancellationRequested();
            double[] values = _subspace.ValuesAt(place);
            if (!_family.Allows(values))
                return double.NegativeInfinity;

            double total = inspected?.Inspected(
                new FailureModel(_family.SpecOf(values)),
                _family.PreventiveEffect(values),
                quantiles
            )
                ?? likelihood(values);
            for (int i = 0; i < place.Length; i++)
                total +=
                    _priors[_free[i]].Distribution!.DensityLn(values[_free[i]])
                    + Math.Log(_coordinates[_free[i]].SlopeAt(place[i]));
            return double.IsFinite(total) ? total : double.NegativeInfinity;
        };
    }
}
