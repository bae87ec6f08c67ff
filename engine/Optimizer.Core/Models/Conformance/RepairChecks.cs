using Optimizer.Contracts;
using static Optimizer.Core.Models.Conformance.ConformanceSuite;

namespace Optimizer.Core.Models.Conformance;

internal static class RepairChecks
{
    public static Check[] All { get; } =
    [
        new(
            "a repair leaves a valid condition",
            spec => Histories(Create(spec)).Select(history => Validate(Create(spec).Repair(history), history)),
            IsBasic: true
        ),
        new("the same history gives the same condition", Repeats, IsBasic: true),
        new("an action with q = 1 leaves the age, and one with q = 0 does not add to it", Acts),
        new("the declared dimensions convert time units", Rescales),
    ];

    private static RepairProcess Create(ModelSpec spec, double timeFactor = 1) =>
        ((RepairProcessPlugin)spec.Plugin.Plugin).Create(
            spec.Rescale(timeFactor).Values.AsSpan(),
            new RisingHazard(100 * timeFactor)
        );

    private static IEnumerable<UnitHistory> Histories(RepairProcess process, double timeFactor = 1)
    {
        var history = new UnitHistory { Previous = Condition.New, RunTime = 0 };
        for (int failures = 1; failures <= 30; failures++)
        {
            double runTime = timeFactor * (10 + (37 * failures % 90));
            history = history with
            {
                RunTime = runTime,
                OperatingTime = history.OperatingTime + runTime,
                Failures = failures,
                Chance = failures * 0.618034 % 1,
            };
            yield return history;
            history = history with { Previous = process.Repair(history) };
        }
    }

    private static string? Validate(Condition condition, UnitHistory history) =>
        FailureModel.IsValid(condition)
            ? null
            : FormattableString.Invariant(
                $"repair {history.Failures} gives virtual age {condition.VirtualAge} and hazard factor {condition.HazardFactor}"
            );

    private static IEnumerable<string?> Repeats(ModelSpec spec)
    {
        var process = Create(spec);
        return Histories(process)
            .Zip(Histories(process), (first, second) =>
                first == second
                    ? null
                    : $"repair {first.Failures - 1} differs on a second call; keep no state, and draw only from UnitHistory.Chance"
            );
    }

    private static IEnumerable<string?> Acts(ModelSpec spec)
    {
        var process = Create(spec);
        foreach (var history in Histories(process))
        {
            yield return Validate(process.Act(history, 0.5), history);
            yield return Compare(
                $"the virtual age after Act with q = 1",
                process.Act(history, 1).VirtualAge,
                history.VirtualAge,
                1e-9
            );
            yield return process.Act(history, 0).VirtualAge <= history.VirtualAge
                ? null
                : "Act with q = 0 makes the unit older";
        }
    }

    private static IEnumerable<string?> Rescales(ModelSpec spec) =>
        Histories(Create(spec))
            .Zip(Histories(Create(spec, 24), 24), (days, hours) =>
                Compare(
                    $"the virtual age at failure {days.Failures} after a change from days to hours",
                    hours.VirtualAge,
                    24 * days.VirtualAge,
                    1e-7
                )
            );

    private sealed class RisingHazard(double scale) : LifeModel
    {
        public override double CumulativeHazard(double time) => time * time / (scale * scale);

        public override double LogHazard(double time) => Math.Log(2 * time / (scale * scale));
    }
}
