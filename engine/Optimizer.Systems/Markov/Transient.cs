using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Optimizer.Core;

namespace Optimizer.Systems.Markov;

/// <summary>
/// Moves a chain's distribution through time by uniformisation. A small chain also keeps its matrices for 1, 2, 4 ...
/// steps, so that any span costs about the same however stiff the rates are.
/// </summary>
internal sealed class Transient
{
    public const int MaxSmallStates = 200;
    private const double MaxWork = 3e9;
    private const int JumpsPerPiece = 200;
    private readonly double[] _staying;
    private readonly double _rate;
    private readonly List<Matrix<double>> _doublings = [];
    private double _work;

    public Transient(MarkovChain chain)
    {
        Chain = chain;
        double[] leaving = new double[chain.States];
        foreach (var transition in chain.Transitions)
            leaving[transition.From] += transition.Rate;
        _rate = leaving.Max();
        _staying = Array.ConvertAll(leaving, rate => 1 - (rate / _rate));
    }

    public MarkovChain Chain { get; }

    /// <param name="steady">If given, a large chain stops once it has come this far.</param>
    public double[] Advance(double[] chances, double time, double[]? steady = null)
    {
        double jumps = Math.Min(_rate * time, 1e60);
        if (Chain.States > MaxSmallStates)
        {
            for (
                ;
                jumps > 0 && !(steady?.Select((chance, state) => Math.Abs(chance - chances[state])).Sum() < 1e-10);
                jumps -= JumpsPerPiece
            )
                chances = Uniformise(chances, Math.Min(jumps, JumpsPerPiece));
            return chances;
        }

        var vector = Vector<double>.Build.Dense(Uniformise(chances, jumps % 1));
        for (int power = 0; (jumps = Math.Floor(jumps)) > 0; power++, jumps /= 2)
            vector = jumps % 2 == 1 ? vector * Doubling(power) : vector;
        return vector.ToArray();
    }

    private Matrix<double> Doubling(int power)
    {
        // Rows are scaled back to 1, or their rounding would double along with the span.
        while (_doublings.Count <= power)
        {
            _doublings.Add(
                (
                    _doublings is [.., var last]
                        ? last * last
                        : Matrix<double>.Build.DenseOfRowArrays(
                            Matrix<double>
                                .Build.DenseIdentity(Chain.States)
                                .ToRowArrays()
                                .Select(row => Uniformise(row, 1))
                        )
                ).NormalizeRows(1)
            );
        }

        return _doublings[power];
    }

    /// <summary>Mixes the distributions after 0, 1, 2 ... jumps by the Poisson chance of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Uniformise(double[] start, double meanJumps)
    {
        double[] mixed = new double[start.Length],
            chances = [.. start],
            next = new double[start.Length];
        double weight = Math.Exp(-meanJumps);
        for (int jumps = 1; ; weight *= meanJumps / jumps++)
        {
            for (int state = 0; state < mixed.Length; state++)
                (mixed[state], next[state]) = (
                    mixed[state] + (weight * chances[state]),
                    chances[state] * _staying[state]
                );
            if (jumps > meanJumps && weight * meanJumps < 1e-22)
                return mixed;

            foreach (var (from, to, rate) in Chain.Transitions)
                next[to] += chances[from] * (rate / _rate);
            (chances, next) = (next, chances);
            if ((_work += Chain.Transitions.Length) > MaxWork)
                throw new LimitExceededException(
                    "mission",
                    "the chain's rates are too far apart to follow it over so long a mission; shorten the mission, or merge components"
                );
        }
    }
}
