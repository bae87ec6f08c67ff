using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Likelihood;

/// <summary>
/// The log-likelihood of repairable units under any repair process. Each run contributes the negative of the hazard
/// accumulated over its virtual ages, and a failure adds ln h. It has buffers, so one serves one thread.
/// </summary>
internal sealed class HistoryLikelihood
{
    private readonly UnitRecord[] _units;
    private readonly double _leastTiedAge;
    private readonly double[] _startAges;
    private readonly double[] _endAges;
    private readonly double[] _hazardFactors;
    private readonly double[] _startHazards;
    private readonly double[] _endHazards;
    private readonly double[] _failureAges;
    private readonly double[] _logHazards;

    /// <param name="leastTiedAge">For tied failures, of which a perfect repair would put all but one at age 0.</param>
    public HistoryLikelihood(UnitRecord[] units, double leastTiedAge)
    {
        _leastTiedAge = leastTiedAge;
        _units = units;

        int runs = units.Sum(unit => unit.Runs.Length);
        _startAges = new double[runs];
        _endAges = new double[runs];
        _hazardFactors = new double[runs];
        _startHazards = new double[runs];
        _endHazards = new double[runs];

        int failures = units.Sum(unit => unit.Runs.Count(run => run.EndsInFailure));
        _failureAges = new double[failures];
        _logHazards = new double[failures];
    }

    private static UnitHistory NewUnit => new() { Previous = Condition.New, RunTime = 0 };

    /// <summary>Whether repairs are left to chance, so that the records do not determine a unit's condition.</summary>
    public static bool HasRandomRepairs(FailureModel model, double typicalLife)
    {
        // The same repair is tried with draws from just above 0 to just below 1.
        const int Trials = 21;
        const double FirstDraw = 0.0001;
        const double DrawSpacing = 0.04999;
        var history = new UnitHistory
        {
            Previous = new Condition(typicalLife),
            RunTime = typicalLife,
            OperatingTime = 3 * typicalLife,
            Failures = 2,
        };
        HashSet<Condition> outcomes = [];
        for (int i = 0; i < Trials; i++)
            outcomes.Add(model.Apply(history with { Chance = FirstDraw + (i * DrawSpacing) }, default));
        return outcomes.Count > 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(FailureModel model, Effect preventive)
    {
        // The virtual ages are gathered first, so that the plugin can work on whole spans of them.
        double logLikelihood = 0;
        int runs = 0;
        int failures = 0;
        foreach (var unit in _units)
        {
            var history = AtEntry(model, unit);
            foreach (var run in unit.Runs)
            {
                var (age, hazardFactor) = history.Previous;
                _startAges[runs] = age;
                _endAges[runs] = age + run.Length;
                _hazardFactors[runs] = hazardFactor;
                runs++;
                if (run.EndsInFailure)
                {
                    _failureAges[failures] = run.IsTied ? Math.Max(age, _leastTiedAge) : age + run.Length;
                    failures++;
                    if (hazardFactor != 1)
                        logLikelihood += Math.Log(hazardFactor);
                }

                history = After(model, history, run.Length, run.EndsInFailure, preventive);
            }
        }

        model.CumulativeHazards(_endAges, _endHazards);
        model.CumulativeHazards(_startAges, _startHazards);
        for (int i = 0; i < runs; i++)
            logLikelihood -= _hazardFactors[i] * (_endHazards[i] - _startHazards[i]);

        model.LogHazards(_failureAges, _logHazards);
        foreach (double logHazard in _logHazards)
            logLikelihood += logHazard;
        return logLikelihood;
    }

    /// <summary>
    /// For failures found at inspection. Each unknown instant is given as its quantile among the instants that the run
    /// allows. Then the run contributes just its chance of holding a failure, and the quantiles are nearly independent
    /// of the parameters, so a chain moves freely in both.
    /// </summary>
    public double Inspected(FailureModel model, Effect preventive, double[] quantiles)
    {
        Span<double> hazards = stackalloc double[2];
        double logLikelihood = 0;
        int failures = 0;
        foreach (var unit in _units)
        {
            var history = AtEntry(model, unit);
            foreach (var run in unit.Runs)
            {
                var (age, hazardFactor) = history.Previous;
                model.CumulativeHazards([age, age + run.Length], hazards);
                double exposure = hazardFactor * (hazards[1] - hazards[0]);
                double failureChance = -SpecialFunctions.Expm1(-exposure);
                logLikelihood += run.EndsInFailure ? Math.Log(failureChance) : -exposure;
                if (!double.IsFinite(logLikelihood))
                    return double.NegativeInfinity;

                double runTime = run.Length;
                if (run.EndsInFailure)
                {
                    double exposureAtFailure = -SpecialFunctions.Log1p(-quantiles[failures] * failureChance);
                    runTime = Math.Min(runTime, model.TimeToFailure(age, exposureAtFailure / hazardFactor));
                    failures++;
                }

                history = After(model, history, runTime, run.EndsInFailure, preventive);
            }
        }

        return logLikelihood;
    }

    /// <summary>
    /// A unit that is observed late is taken as just repaired. That is exact for minimal repair, whose age is its
    /// operating time whatever happened before.
    /// </summary>
    private static UnitHistory AtEntry(FailureModel model, UnitRecord unit) =>
        unit.Entry > 0 ? After(model, NewUnit, unit.Entry, hasFailed: true, preventive: default) : NewUnit;

    /// <summary>The unit after one more run, and the repair or preventive action that ends it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UnitHistory After(
        FailureModel model,
        UnitHistory history,
        double runTime,
        bool hasFailed,
        Effect preventive
    )
    {
        history = history with
        {
            RunTime = runTime,
            OperatingTime = history.OperatingTime + runTime,
            Failures = history.Failures + (hasFailed ? 1 : 0),
        };
        var effect = hasFailed ? default : preventive;
        return history with { Previous = model.Apply(history, effect) };
    }
}
