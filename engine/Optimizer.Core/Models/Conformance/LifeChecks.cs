using Optimizer.Contracts;
using static Optimizer.Core.Models.Conformance.ConformanceSuite;

namespace Optimizer.Core.Models.Conformance;

internal static class LifeChecks
{
    private static readonly double[] Levels = [1e-6, 1e-3, 0.05, 0.3, 1, 2.5, 8, 20, 40];

    public static Check[] All { get; } =
    [
        new("the cumulative hazard starts at 0 and keeps rising", Rises, IsBasic: true),
        new("the hazard is its derivative", HazardIsDerivative, IsBasic: true),
        new("the inverse undoes it", InverseUndoes, IsBasic: true),
        new("sampling from an age is accurate, also for a very old unit", SamplesFromAge),
        new("span versions equal the single ones", SpansAgree),
        new("the mean is the integral of survival", MeanAgrees),
        new("the declared dimensions convert time units", Rescales),
    ];

    private static LifeModel Create(ModelSpec spec) =>
        ((LifeModelPlugin)spec.Plugin.Plugin).Create(spec.Values.AsSpan());

    private static double[] TimesOf(LifeModel model) =>
        Array.ConvertAll(Levels, new RequiredMembers(model).InverseCumulativeHazard);

    private static IEnumerable<string?> Rises(ModelSpec spec)
    {
        var model = Create(spec);
        yield return Compare($"CumulativeHazard(0)", model.CumulativeHazard(0), 0, 0);
        double before = 0;
        for (double time = 1e-6; time < 1e9; time *= 1.5)
        {
            double reached = model.CumulativeHazard(time);
            yield return reached >= before
                ? null
                : FormattableString.Invariant(
                    $"CumulativeHazard({time:G6}) is {reached:G9}, after {before:G9} at a lower age"
                );
            before = reached;
        }

        yield return TimesOf(model).All(double.IsFinite)
            ? null
            : "the cumulative hazard levels off, so some units would never fail";
    }

    private static IEnumerable<string?> HazardIsDerivative(ModelSpec spec)
    {
        var model = Create(spec);
        return TimesOf(model)
            .Select(time =>
                Compare(
                    $"exp(LogHazard({time:G6}))",
                    Math.Exp(model.LogHazard(time)),
                    (model.CumulativeHazard(time * (1 + 1e-4)) - model.CumulativeHazard(time * (1 - 1e-4)))
                        / (2e-4 * time),
                    1e-4
                )
            );
    }

    private static IEnumerable<string?> InverseUndoes(ModelSpec spec)
    {
        var model = Create(spec);
        return Levels.Select(level =>
            Compare(
                $"CumulativeHazard(InverseCumulativeHazard({level}))",
                model.CumulativeHazard(model.InverseCumulativeHazard(level)),
                level,
                1e-7
            )
        );
    }

    private static IEnumerable<string?> SamplesFromAge(ModelSpec spec)
    {
        var model = Create(spec);
        foreach (double age in TimesOf(model).Prepend(0))
        {
            double gained = model.CumulativeHazard(age + model.TimeToFailure(age, 0.7)) - model.CumulativeHazard(age);
            yield return Compare($"the hazard gained over TimeToFailure({age:G6}, 0.7)", gained, 0.7, 1e-6);
        }

        // There survival is far below the smallest double, and what remains is so short that the hazard is constant.
        double veryOld = new RequiredMembers(model).InverseCumulativeHazard(1e12);
        if (veryOld < 1e100)
            yield return Compare(
                $"TimeToFailure({veryOld:G6}, 0.7)",
                model.TimeToFailure(veryOld, 0.7),
                0.7 * Math.Exp(-model.LogHazard(veryOld)),
                1e-6
            );
    }

    private static IEnumerable<string?> SpansAgree(ModelSpec spec)
    {
        var model = Create(spec);
        double[] times = TimesOf(model),
            ages =
            [0, .. times[2..], Math.Min(1e6 * times[^1], new RequiredMembers(model).InverseCumulativeHazard(1e12))];
        double[] exposures = [.. Levels.Reverse()],
            cumulative = new double[times.Length],
            logs = new double[times.Length],
            remaining = new double[times.Length];
        model.CumulativeHazards(ages, cumulative);
        model.LogHazards(times, logs);
        model.TimesToFailure(ages, exposures, remaining);
        for (int i = 0; i < times.Length; i++)
        {
            yield return Compare(
                $"CumulativeHazards at {ages[i]:G6}",
                cumulative[i],
                model.CumulativeHazard(ages[i]),
                1e-9
            );
            yield return Compare(
                $"exp(LogHazards) at {times[i]:G6}",
                Math.Exp(logs[i]),
                Math.Exp(model.LogHazard(times[i])),
                1e-9
            );
            yield return Compare(
                $"TimesToFailure at age {ages[i]:G6}",
                remaining[i],
                model.TimeToFailure(ages[i], exposures[i]),
                1e-6
            );
        }
    }

    private static IEnumerable<string?> MeanAgrees(ModelSpec spec)
    {
        var model = Create(spec);
        yield return double.IsPositiveInfinity(model.Mean)
            ? null
            : Compare($"Mean", model.Mean, new RequiredMembers(model).Mean, 1e-5);
    }

    private static IEnumerable<string?> Rescales(ModelSpec spec)
    {
        LifeModel model = Create(spec),
            rescaled = Create(spec.Rescale(24));
        return TimesOf(model)
            .Select(time =>
                Compare(
                    $"CumulativeHazard({time:G6}) after a change from days to hours",
                    rescaled.CumulativeHazard(24 * time),
                    model.CumulativeHazard(time),
                    1e-7
                )
            );
    }

    /// <summary>The model without its shortcuts, as the yardstick for them.</summary>
    private sealed class RequiredMembers(LifeModel model) : LifeModel
    {
        public override double CumulativeHazard(double time) => model.CumulativeHazard(time);

        public override double LogHazard(double time) => model.LogHazard(time);
    }
}
