using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Likelihood;

/// <summary>The log-likelihood of repairable units under any repair process. It has buffers, so one serves one thread.</summary>
internal sealed class HistoryLikelihood
{
    private readonly UnitRecord[] _units;
    private readonly double[] _from,
        _to,
        _factors,
        _failureAges,
        _results,
        _otherResults;

    public HistoryLikelihood(UnitRecord[] units)
    {
        _units = units;
        int runs = units.Sum(unit => unit.Runs.Length);
        (_from, _to, _factors, _results, _otherResults) = (
            new double[runs],
            new double[runs],
            new double[runs],
            new double[runs],
            new double[runs]
        );
        _failureAges = new double[units.Sum(unit => unit.Runs.Count(run => run.Ending == Ending.Failure))];
    }

    public int Failures => _failureAges.Length;

    /// <summary>Whether the process leaves anything to chance, so that the records do not determine a unit's condition.</summary>
    public static bool IsRandom(FailureModel model, double typicalLife)
    {
        var history = new UnitHistory
        {
            Previous = new Condition(typicalLife),
            RunTime = typicalLife,
            OperatingTime = 3 * typicalLife,
            Failures = 2,
        };
        return Enumerable
                .Range(0, 21)
                .Select(i => model.Apply(history with { Chance = 0.0001 + (i * 0.04999) }, default))
                .Distinct()
                .Count() > 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(FailureModel model, Effect preventive)
    {
        double total = 0;
        int runs = 0,
            failures = 0;
        foreach (var unit in _units)
        {
            var history = new UnitHistory { Previous = Condition.New, RunTime = 0 };
            foreach (var run in unit.Runs)
            {
                var (age, factor) = history.Previous;
                (_from[runs], _to[runs], _factors[runs++]) = (age, age + run.Length, factor);
                if (run.Ending == Ending.Failure)
                {
                    _failureAges[failures++] = age + run.Length;
                    total += factor == 1 ? 0 : Math.Log(factor);
                }

                history = After(model, history, run.Length, run.Ending, preventive);
            }
        }

        model.CumulativeHazards(_to, _results);
        model.CumulativeHazards(_from, _otherResults);
        for (int i = 0; i < runs; i++)
            total -= _factors[i] * (_results[i] - _otherResults[i]);
        model.LogHazards(_failureAges, _results.AsSpan(0, failures));
        for (int i = 0; i < failures; i++)
            total += _results[i];
        return total;
    }

    /// <summary>
    /// For failures found at inspection. Each unknown instant is given as its quantile among the instants that the run
    /// allows. Then the run contributes just its chance of holding a failure, and the quantiles are nearly independent
    /// of the parameters, so a chain moves freely in both.
    /// </summary>
    public double Inspected(FailureModel model, Effect preventive, double[] quantiles)
    {
        Span<double> hazards = stackalloc double[2];
        double total = 0;
        int failures = 0;
        foreach (var unit in _units)
        {
            var history = new UnitHistory { Previous = Condition.New, RunTime = 0 };
            foreach (var run in unit.Runs)
            {
                var (age, factor) = history.Previous;
                model.CumulativeHazards([age, age + run.Length], hazards);
                double exposure = factor * (hazards[1] - hazards[0]),
                    chance = -SpecialFunctions.Expm1(-exposure),
                    length = run.Length;
                total += run.Ending == Ending.Failure ? Math.Log(chance) : -exposure;
                if (!double.IsFinite(total))
                    return double.NegativeInfinity;
                if (run.Ending == Ending.Failure)
                    length = Math.Min(
                        length,
                        model.TimeToFailure(age, -SpecialFunctions.Log1p(-quantiles[failures++] * chance) / factor)
                    );
                history = After(model, history, length, run.Ending, preventive);
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UnitHistory After(
        FailureModel model,
        UnitHistory history,
        double length,
        Ending ending,
        Effect preventive
    )
    {
        history = history with
        {
            RunTime = length,
            OperatingTime = history.OperatingTime + length,
            Failures = history.Failures + (ending == Ending.Failure ? 1 : 0),
        };
        return history with { Previous = model.Apply(history, ending == Ending.Failure ? default : preventive) };
    }
}
