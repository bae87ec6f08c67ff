using MathNet.Numerics.LinearAlgebra;
using Optimizer.Core.Execution;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Bayes;

/// <summary>
/// One Metropolis-Hastings chain. Each step makes a local move, a leap drawn from a wide copy of the posterior, and new
/// draws for some of the unknown failure instants. The proposals adapt during the warm-up only.
/// </summary>
internal sealed class Chain
{
    private static readonly int[] WarmUpRounds = [100, 200, 400, 800];
    private readonly Func<double[], double[], double> _logPosterior;
    private RandomStream _random;
    private Ellipse _shape;
    private double[] _place;
    private double[] _quantiles;
    private double _height;
    private double _stretch = 1;
    private double _redrawnShare = 1;

    /// <param name="logPosterior">Of the parameters' places and the instants' quantiles.</param>
    /// <param name="mode">Chains start well scattered round it, so that R-hat can tell if they fail to meet.</param>
    public Chain(Func<double[], double[], double> logPosterior, Peak mode, int instants, RandomStream random)
    {
        (_logPosterior, _random) = (logPosterior, random);
        _shape = new Ellipse(mode.Place, mode.Covariance ?? Matrix<double>.Build.DenseIdentity(mode.Place.Length));
        _quantiles = [.. Enumerable.Repeat(0.5, instants)];
        _place = _shape.Draw(mode.Place, 2, ref _random);
        _place = double.IsFinite(logPosterior(_place, _quantiles)) ? _place : mode.Place;
        _height = logPosterior(_place, _quantiles);
        foreach (int steps in WarmUpRounds)
            Reshape([.. Enumerable.Range(0, steps).Select(_ => Step(adapts: true))]);
    }

    public List<double[]> Places { get; } = [];

    public void Advance(int steps)
    {
        for (int i = 0; i < steps; i++)
            Places.Add(Step(adapts: false));
    }

    private double[] Step(bool adapts)
    {
        bool moved = Try(_shape.Draw(_place, _stretch, ref _random), _quantiles, 0);
        _stretch *=
            !adapts ? 1
            : moved ? 1.07
            : 0.97;

        double[] leap = _shape.DrawWide(ref _random);
        Try(leap, _quantiles, _shape.LogWideDensity(_place) - _shape.LogWideDensity(leap));

        if (_quantiles.Length > 0)
        {
            bool redrawn = Try(
                _place,
                Array.ConvertAll(_quantiles, old =>
                    _random.NextUniform() < _redrawnShare ? _random.NextUniform() : old
                ),
                0
            );
            _redrawnShare = Math.Min(
                1,
                _redrawnShare
                    * (
                        !adapts ? 1
                        : redrawn ? 1.06
                        : 0.96
                    )
            );
        }

        return _place;
    }

    private bool Try(double[] place, double[] quantiles, double logProposalRatio)
    {
        double height = _logPosterior(place, quantiles);
        bool isAccepted = Math.Log(_random.NextUniform()) < height - _height + logProposalRatio;
        if (isAccepted)
            (_place, _quantiles, _height) = (place, quantiles, height);
        return isAccepted;
    }

    private void Reshape(double[][] places)
    {
        int size = _place.Length;
        double[] centre = [.. Enumerable.Range(0, size).Select(i => places.Average(place => place[i]))];
        var covariance = Matrix<double>.Build.Dense(size, size, (i, j) =>
            (places.Average(place => (place[i] - centre[i]) * (place[j] - centre[j])) * (i == j ? 1.001 : 1))
            + (i == j ? 1e-14 : 0)
        );
        _shape = new Ellipse(centre, covariance);
    }
}
