using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Optimizer.Core.Models;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Likelihood;

/// <summary>
/// The log-likelihood of independent lives. Each contributes Λ(entry) − Λ(lower); an exact failure adds ln h, and one
/// within an interval the log of the chance of failing there. It keeps no state, so threads may share it.
/// </summary>
internal sealed class LifeLikelihood
{
    private const int Piece = 512;
    private readonly Column _lower,
        _entry,
        _exact,
        _intervalFrom,
        _intervalTo;

    public LifeLikelihood(Life[] lives)
    {
        _lower = new Column(lives, life => life.Lower);
        _entry = new Column(lives, life => life.Entry);
        _exact = new Column(lives, life => life.IsExact ? life.Lower : 0);
        var intervals = Array.FindAll(lives, life => !life.IsExact && !life.Survived);
        _intervalFrom = new Column(intervals, life => life.Lower, keepsZeros: true);
        _intervalTo = new Column(intervals, life => life.Upper);
    }

    public double At(FailureModel model) =>
        Sum(model, _exact, isCumulative: false)
        - Sum(model, _lower, isCumulative: true)
        + Sum(model, _entry, isCumulative: true)
        + Intervals(model);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(FailureModel model, Column column, bool isCumulative)
    {
        Span<double> buffer = stackalloc double[Math.Min(Piece, column.Times.Length)];
        double total = 0;
        for (int start = 0; start < column.Times.Length; start += Piece)
        {
            var results = buffer[..Math.Min(Piece, column.Times.Length - start)];
            if (isCumulative)
                model.CumulativeHazards(column.Times.AsSpan(start, results.Length), results);
            else
                model.LogHazards(column.Times.AsSpan(start, results.Length), results);

            double sum = 0;
            for (int i = 0; i < results.Length; i++)
                sum += column.Counts[start + i] * results[i];
            total += sum;
        }

        return total;
    }

    private double Intervals(FailureModel model)
    {
        int count = _intervalTo.Times.Length;
        Span<double> from = stackalloc double[Math.Min(Piece, count)],
            to = stackalloc double[Math.Min(Piece, count)];
        double total = 0;
        for (int start = 0; start < count; start += Piece)
        {
            int length = Math.Min(Piece, count - start);
            model.CumulativeHazards(_intervalFrom.Times.AsSpan(start, length), from[..length]);
            model.CumulativeHazards(_intervalTo.Times.AsSpan(start, length), to[..length]);
            for (int i = 0; i < length; i++)
                total += _intervalTo.Counts[start + i] * Math.Log(-SpecialFunctions.Expm1(from[i] - to[i]));
        }

        return total;
    }

    private sealed class Column
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Column(Life[] lives, Func<Life, double> time, bool keepsZeros = false)
        {
            int count = 0;
            foreach (var life in lives)
                count += keepsZeros || time(life) > 0 ? 1 : 0;
            (Times, Counts, count) = (new double[count], new double[count], 0);
            foreach (var life in lives)
            {
                if (keepsZeros || time(life) > 0)
                    (Times[count], Counts[count++]) = (time(life), life.Count);
            }
        }

        public double[] Times { get; }

        public double[] Counts { get; }
    }
}
