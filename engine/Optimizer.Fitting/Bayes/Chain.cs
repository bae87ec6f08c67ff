using MathNet.Numerics.LinearAlgebra;
using Optimizer.Core.Execution;
using Optimizer.Fitting.Numerics;

namespace Optimizer.Fitting.Bayes;

/// <summary>The log of a posterior's density, up to a constant.</summary>
/// <param name="parameters">On their unconstrained scale.</param>
/// <param name="quantiles">For each failure found at inspection, where its unknown instant lies in its run.</param>
internal delegate double LogPosterior(double[] parameters, double[] quantiles);

/// <summary>
/// One Metropolis-Hastings chain. Each step makes a random-walk move, an independence move from a heavy-tailed copy of
/// the posterior, and new draws for some of the unknown failure instants. The proposals adapt during the warm-up only.
/// </summary>
internal sealed class Chain
{
    // Chains start well scattered round the mode, so that R-hat can tell if they fail to meet.
    private const double StartingScatter = 2;

    // These factors balance when about 30% of the walks are accepted, and 40% of the redraws.
    private const double WalkGrowth = 1.07;
    private const double WalkShrinkage = 0.97;
    private const double RedrawGrowth = 1.06;
    private const double RedrawShrinkage = 0.96;

    // Variances are raised a little, so that the covariance stays positive definite even if the chain has not moved.
    private const double VarianceInflation = 1.001;
    private const double VarianceFloor = 1e-14;

    private static readonly int[] WarmUpRounds = [100, 200, 400, 800];
    private readonly LogPosterior _logPosterior;
    private RandomStream _random;
    private MultivariateSampler _proposal;
    private double[] _parameters;
    private double[] _quantiles;
    private double _logDensity;
    private double _walkScale = 1;
    private double _redrawnShare = 1;

    /// <summary>Starts a chain and warms it up.</summary>
    public Chain(LogPosterior logPosterior, Maximum mode, double[] startingQuantiles, RandomStream random)
    {
        _logPosterior = logPosterior;
        _random = random;
        _quantiles = startingQuantiles;

        var covariance = mode.Covariance ?? Matrix<double>.Build.DenseIdentity(mode.Parameters.Length);
        _proposal = new MultivariateSampler(mode.Parameters, covariance);

        double[] scattered = _proposal.DrawNormal(mode.Parameters, StartingScatter, ref _random);
        bool isPossible = double.IsFinite(logPosterior(scattered, _quantiles));
        _parameters = isPossible ? scattered : mode.Parameters;
        _logDensity = logPosterior(_parameters, _quantiles);
        WarmUp();
    }

    /// <summary>The unconstrained parameters after each step since the warm-up.</summary>
    public List<double[]> Draws { get; } = [];

    public void Advance(int steps)
    {
        for (int i = 0; i < steps; i++)
        {
            Step(adapts: false);
            Draws.Add(_parameters);
        }
    }

    /// <summary>A proposal with the mean and covariance of the draws.</summary>
    private static MultivariateSampler ProposalLike(double[][] draws)
    {
        int size = draws[0].Length;
        double[] mean = [.. Enumerable.Range(0, size).Select(i => draws.Average(draw => draw[i]))];
        return new MultivariateSampler(mean, Matrix<double>.Build.Dense(size, size, Covariance));

        double Covariance(int i, int j)
        {
            double covariance = draws.Average(draw => (draw[i] - mean[i]) * (draw[j] - mean[j]));
            return i == j ? (covariance * VarianceInflation) + VarianceFloor : covariance;
        }
    }

    private void WarmUp()
    {
        foreach (int steps in WarmUpRounds)
        {
            double[][] draws = new double[steps][];
            for (int i = 0; i < steps; i++)
            {
                Step(adapts: true);
                draws[i] = _parameters;
            }

            _proposal = ProposalLike(draws);
        }
    }

    private void Step(bool adapts)
    {
        RandomWalkMove(adapts);
        IndependenceMove();
        if (_quantiles.Length > 0)
            RedrawQuantiles(adapts);
    }

    private void RandomWalkMove(bool adapts)
    {
        double[] proposed = _proposal.DrawNormal(_parameters, _walkScale, ref _random);
        bool isAccepted = TryMove(proposed, _quantiles, logProposalRatio: 0);
        if (adapts)
            _walkScale *= isAccepted ? WalkGrowth : WalkShrinkage;
    }

    private void IndependenceMove()
    {
        double[] proposed = _proposal.DrawStudentT(ref _random);
        double logProposalRatio = _proposal.StudentTLogDensity(_parameters) - _proposal.StudentTLogDensity(proposed);
        TryMove(proposed, _quantiles, logProposalRatio);
    }

    private void RedrawQuantiles(bool adapts)
    {
        double[] proposed = new double[_quantiles.Length];
        for (int i = 0; i < proposed.Length; i++)
        {
            bool isRedrawn = _random.NextUniform() < _redrawnShare;
            proposed[i] = isRedrawn ? _random.NextUniform() : _quantiles[i];
        }

        bool isAccepted = TryMove(_parameters, proposed, logProposalRatio: 0);
        if (!adapts)
            return;

        double factor = isAccepted ? RedrawGrowth : RedrawShrinkage;
        _redrawnShare = Math.Min(1, _redrawnShare * factor);
    }

    private bool TryMove(double[] parameters, double[] quantiles, double logProposalRatio)
    {
        double logDensity = _logPosterior(parameters, quantiles);
        double logAcceptance = logDensity - _logDensity + logProposalRatio;
        bool isAccepted = Math.Log(_random.NextUniform()) < logAcceptance;
        if (isAccepted)
        {
            _parameters = parameters;
            _quantiles = quantiles;
            _logDensity = logDensity;
        }

        return isAccepted;
    }
}
