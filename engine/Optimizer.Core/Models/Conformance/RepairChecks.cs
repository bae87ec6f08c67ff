using Optimizer.Contracts;
using static System.FormattableString;
using static Optimizer.Core.Models.Conformance.Check;

namespace Optimizer.Core.Models.Conformance;

internal static class RepairChecks
{
    private const int TriedFailures = 30;
    private const double LifeScale = 100;

    // Multiples of the golden ratio spread evenly between 0 and 1.
    private const double GoldenFraction = 0.618034;

    public static Check[] All { get; } =
    [
        new("a repair leaves a valid condition", RepairsValidly, IsBasic: true),
        new("the same history gives the same condition", Repeats, IsBasic: true),
        new("an action with q = 1 leaves the age, and one with q = 0 does not add to it", Acts),
        new("the declared dimensions convert time units", Rescales),
    ];

    private static RepairProcess Create(ModelSpec spec, double timeFactor = 1)
    {
        var plugin = (RepairProcessPlugin)spec.Plugin.Plugin;
        return plugin.Create(spec.Rescale(timeFactor).Values.AsSpan(), new RisingHazard(LifeScale * timeFactor));
    }

    /// <summary>One unit at each of its failures, which come after runs of scattered lengths.</summary>
    private static IEnumerable<UnitHistory> Histories(RepairProcess process, double timeFactor = 1)
    {
        var history = new UnitHistory { Previous = Condition.New, RunTime = 0 };
        for (int failures = 1; failures <= TriedFailures; failures++)
        {
            double runTime = timeFactor * (10 + (37 * failures % 90));
            history = history with
            {
                RunTime = runTime,
                OperatingTime = history.OperatingTime + runTime,
                Failures = failures,
                Chance = failures * GoldenFraction % 1,
            };
            yield return history;
            history = history with { Previous = process.Repair(history) };
        }
    }

    private static string? Validate(Condition condition, UnitHistory history)
    {
        if (FailureModel.IsValid(condition))
            return null;

        var (age, factor) = condition;
        return Invariant($"repair {history.Failures} gives virtual age {age} and hazard factor {factor}");
    }

    private static IEnumerable<string?> RepairsValidly(ModelSpec spec)
    {
        // Each repair is asked of a new process, so that one which keeps state is left to the next check.
        foreach (var history in Histories(Create(spec)))
            yield return Validate(Create(spec).Repair(history), history);
    }

    private static IEnumerable<string?> Repeats(ModelSpec spec)
    {
        var process = Create(spec);
        foreach (var (first, second) in Histories(process).Zip(Histories(process)))
        {
            if (first != second)
            {
                yield return $"repair {first.Failures - 1} differs on a second call; "
                    + "keep no state, and draw only from UnitHistory.Chance";
            }
        }
    }

    private static IEnumerable<string?> Acts(ModelSpec spec)
    {
        var process = Create(spec);
        foreach (var history in Histories(process))
        {
            yield return Validate(process.Act(history, q: 0.5), history);

            double asBadAsOld = process.Act(history, q: 1).VirtualAge;
            yield return Compare($"the virtual age after Act with q = 1", asBadAsOld, history.VirtualAge, 1e-9);

            bool isNoOlder = process.Act(history, q: 0).VirtualAge <= history.VirtualAge;
            if (!isNoOlder)
                yield return "Act with q = 0 makes the unit older";
        }
    }

    private static IEnumerable<string?> Rescales(ModelSpec spec)
    {
        var inDays = Histories(Create(spec));
        var inHours = Histories(Create(spec, HoursPerDay), HoursPerDay);
        foreach (var (days, hours) in inDays.Zip(inHours))
        {
            yield return Compare(
                $"the virtual age at failure {days.Failures} after a change from days to hours",
                hours.VirtualAge,
                HoursPerDay * days.VirtualAge,
                1e-7
            );
        }
    }

    private sealed class RisingHazard(double scale) : LifeModel
    {
        public override double CumulativeHazard(double time) => time * time / (scale * scale);

        public override double LogHazard(double time) => Math.Log(2 * time / (scale * scale));
    }
}
