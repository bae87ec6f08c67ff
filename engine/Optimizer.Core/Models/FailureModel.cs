using System.Runtime.CompilerServices;
using Optimizer.Contracts;

namespace Optimizer.Core.Models;

/// <summary>
/// A life model and its repair process, ready to simulate. Every call into a plugin is checked here, so that a fault
/// becomes a <see cref="PluginException"/> and never a wrong figure.
/// </summary>
internal sealed class FailureModel
{
    private readonly ModelSpec _spec;
    private readonly ModelSpec _lifeSpec;
    private readonly LifeModel _life;
    private readonly RepairProcess _process;

    public FailureModel(ModelSpec spec)
    {
        _spec = spec;
        _lifeSpec = spec.Life ?? spec;
        _life = Call(_lifeSpec, "Create", () =>
            ((LifeModelPlugin)_lifeSpec.Plugin.Plugin).Create(_lifeSpec.Values.AsSpan())
        );
        _process = spec.Plugin.Plugin is RepairProcessPlugin plugin
            ? Call(spec, "Create", () => plugin.Create(spec.Values.AsSpan(), _life))
            : new Renewal();
    }

    /// <summary>The mean life of a new unit, which a heavy tail makes infinite.</summary>
    public double MeanLife =>
        Call(_lifeSpec, "Mean", () => _life.Mean) is var mean && mean >= 0 ? mean : throw Fault($"Mean", mean);

    public double CumulativeHazard(double time)
    {
        Span<double> result = [0];
        CumulativeHazards([time], result);
        return result[0] >= 0 ? result[0] : throw Fault($"CumulativeHazard(time {time})", result[0]);
    }

    public double Hazard(double time)
    {
        Span<double> result = [0];
        LogHazards([time], result);
        return Math.Exp(result[0]);
    }

    /// <summary>The age by which this share of new units have failed.</summary>
    public double Quantile(double share) => TimeToFailure(0, -Math.Log(1 - share));

    /// <summary>The hazard, if it is the same at every age. That is judged by behaviour, so any plugin may qualify.</summary>
    public double? ConstantHazard()
    {
        double life = TimeToFailure(0, 1);
        double[] multiples = [1e-4, 0.01, 0.3, 3, 30, 1000];
        return
            life is > 0 and < 1e200
            && multiples.All(multiple => Math.Abs((CumulativeHazard(multiple * life) / multiple) - 1) < 1e-9)
            ? 1 / life
            : null;
    }

    /// <summary>The operating time to a given failure if every exposure were its mean of 1.</summary>
    public double TypicalTimeTo(int failure)
    {
        var history = new UnitHistory
        {
            Previous = Condition.New,
            RunTime = 0,
            Chance = 0.5,
        };
        while (
            history.Failures < failure
            && TimeToFailure(history.Previous.VirtualAge, 1 / history.Previous.HazardFactor) is var run
        )
        {
            if (!IsTime(run))
                return run;
            history = history with
            {
                RunTime = run,
                OperatingTime = history.OperatingTime + run,
                Failures = history.Failures + 1,
            };
            history = history with { Previous = Apply(history, default) };
        }

        return history.OperatingTime;
    }

    /// <summary>Unlike the span version, this may be infinite, as it is far out in a heavy tail.</summary>
    public double TimeToFailure(double age, double exposure)
    {
        double time;
        try
        {
            time = _life.TimeToFailure(age, exposure);
        }
        catch (Exception exception)
        {
            throw Fault(
                _lifeSpec,
                FormattableString.Invariant($"TimeToFailure(age {age}, exposure {exposure})"),
                Threw(exception),
                exception
            );
        }

        return time >= 0 ? time : throw Fault($"TimeToFailure(age {age}, exposure {exposure})", time);
    }

    /// <summary>The results are not checked: a fit wanders through parameters so extreme that NaN only means "not here".</summary>
    public void CumulativeHazards(ReadOnlySpan<double> times, Span<double> results) =>
        Map(times, results, isCumulative: true);

    /// <inheritdoc cref="CumulativeHazards"/>
    public void LogHazards(ReadOnlySpan<double> times, Span<double> results) =>
        Map(times, results, isCumulative: false);

    /// <summary>The fault of a life model that returned an impossible value.</summary>
    public PluginException Fault(FormattableString call, double returned) =>
        Fault(_lifeSpec, FormattableString.Invariant(call), Returned(returned));

    public void TimesToFailure(ReadOnlySpan<double> ages, ReadOnlySpan<double> exposures, Span<double> results)
    {
        Exception? thrown = null;
        try
        {
            _life.TimesToFailure(ages, exposures, results);
        }
        catch (Exception exception)
        {
            thrown = exception;
        }

        for (int i = 0; i < results.Length; i++)
        {
            if (thrown is not null || !IsTime(results[i]))
                throw SpanFault(ages[i..], exposures[i..], results[i], thrown);
        }
    }

    /// <summary>For an effect that leaves its meaning to the repair process.</summary>
    public Condition Apply(in UnitHistory history, in Effect effect)
    {
        Condition condition;
        try
        {
            condition = effect.Q is { } q ? _process.Act(history, q) : _process.Repair(history);
        }
        catch (Exception exception)
        {
            throw Fault(_spec, Describe(effect, history), Threw(exception), exception);
        }

        return IsValid(condition) ? condition : throw Fault(_spec, Describe(effect, history), Returned(condition));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTime(double value) => value is >= 0 and < double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsValid(Condition condition) =>
        IsTime(condition.VirtualAge) && condition.HazardFactor is > 0 and < double.PositiveInfinity;

    private static T Call<T>(ModelSpec spec, string call, Func<T> function)
    {
        try
        {
            return function() ?? throw new InvalidOperationException("It returned null.");
        }
        catch (Exception exception)
        {
            throw Fault(spec, call, Threw(exception), exception);
        }
    }

    private static PluginException Fault(ModelSpec spec, string call, string outcome, Exception? cause = null) =>
        new($"The plugin `{spec.Plugin.Name}` failed: for {spec}, {call} {outcome}", cause);

    private static string Describe(Effect effect, UnitHistory history) =>
        FormattableString.Invariant(
            $"{(effect.Q is null ? "Repair" : "Act")}(virtual age {history.VirtualAge}, run time {history.RunTime}, failures {history.Failures})"
        );

    private static string Threw(Exception exception) => $"threw {exception.GetType().Name}: {exception.Message}";

    private static string Returned(double value) => FormattableString.Invariant($"returned {value}.");

    private static string Returned(Condition condition) =>
        FormattableString.Invariant(
            $"returned virtual age {condition.VirtualAge} and hazard factor {condition.HazardFactor}."
        );

    private void Map(ReadOnlySpan<double> times, Span<double> results, bool isCumulative)
    {
        try
        {
            if (isCumulative)
                _life.CumulativeHazards(times, results);
            else
                _life.LogHazards(times, results);
        }
        catch (Exception exception) when (!times.IsEmpty)
        {
            string call = FormattableString.Invariant(
                $"{(isCumulative ? "CumulativeHazards" : "LogHazards")}(times {times[0]} ... {times[^1]})"
            );
            throw Fault(_lifeSpec, call, Threw(exception), exception);
        }
    }

    private PluginException SpanFault(
        ReadOnlySpan<double> ages,
        ReadOnlySpan<double> exposures,
        double result,
        Exception? thrown
    )
    {
        // An exception does not say which element caused it; asking for each in turn usually does.
        for (int i = 0; thrown is not null && i < ages.Length; i++)
            TimeToFailure(ages[i], exposures[i]);

        string call = FormattableString.Invariant($"TimesToFailure(age {ages[0]}, exposure {exposures[0]})");
        return Fault(_lifeSpec, call, thrown is null ? Returned(result) : Threw(thrown), thrown);
    }

    private sealed class Renewal : RepairProcess
    {
        public override Condition Repair(in UnitHistory history) => Condition.New;
    }
}
