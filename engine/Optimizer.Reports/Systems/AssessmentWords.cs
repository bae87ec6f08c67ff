using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Systems;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Reports.Systems;

/// <summary>A titled table; its first row is the header.</summary>
internal sealed record TitledTable(string Title, List<string[]> Rows);

/// <summary>An assessment in words and tables, for the console and the report alike.</summary>
internal sealed class AssessmentWords(Assessment assessment)
{
    private readonly SystemModel _system = assessment.System;

    /// <summary>Where anything is repaired, time down matters more than the first failure.</summary>
    public List<Importance> Ranking => assessment.DowntimeImportance ?? assessment.Structure?.Importance ?? [];

    public string RankedBy => assessment.DowntimeImportance is null ? "chance of failing" : "time down";

    public string? Advice
    {
        get
        {
            if (
                _system.Components.Length == 1
                && assessment.Availability?.Counts?.Modes is { Count: > 1 } modes
                && modes.MaxBy(mode => mode.Downtime.Value) is { Downtime.Value: > 0 } worst
            )
                return $"Work on {NameOf(worst)} first: it causes {Numbers.Percent(worst.Downtime.Value / modes.Sum(mode => mode.Downtime.Value), 0)} of the time down.";
            return Ranking is [{ Criticality: > 0 } first, _, ..]
                ? $"Work on {NameOf(first.Component)} first: if it never failed, the system's {RankedBy} would fall by {Numbers.Percent(Math.Min(1, first.Criticality), 0)}."
                : null;
        }
    }

    public string Method =>
        (assessment.Structure is null ? "" : "The structure was solved exactly, by a binary decision diagram. ")
        + assessment.Availability?.Method switch
        {
            AvailabilityMethod.Independent when !_system.Components.Any(component => component.IsRepairable) =>
                "Nothing is repaired, so availability is the mean of reliability.",
            AvailabilityMethod.Independent =>
                "Availability is exact too: rates are constant, and each component is repaired on its own. Reliability and life assume no repair.",
            AvailabilityMethod.Chain => _system.Crews is { } crews
                ? $"Availability is exact too, from a Markov chain with {Numbers.Count(crews, "crew")}. Reliability and life assume no repair."
                : "The Markov chain was solved exactly.",
            AvailabilityMethod.EquivalentChain =>
                $"Availability with {Numbers.Count(_system.Crews!.Value, "crew")} is approximate: in its Markov chain, each copy is one component with the block's equivalent rates.",
            AvailabilityMethod.Simulation =>
                $"Availability was simulated over {Numbers.Short(assessment.Availability.Counts!.Runs)} runs from seed {_system.Seed}; ± is one standard error. Reliability and life assume no repair.",
            _ => "",
        };

    /// <summary>Six digits, or as many as it takes to show three after the nines.</summary>
    public static string Probability(double value) =>
        Numbers.Short(value, value is > 0.999 and < 1 ? Math.Min(15, 3 - (int)Math.Log10(1 - value)) : 6);

    public string NameOf(int component) => _system.Components[component].Name;

    public string NameOf(ModeCounts counts) =>
        _system.Components[counts.Component] is var component && component.Modes.Length == 1
            ? component.Name
            : (_system.Components.Length > 1 ? component.Name + ": " : "") + component.Modes[counts.Mode].Name;

    /// <summary>Rows of a label and its value, the main ones first.</summary>
    public List<string[]> Headlines()
    {
        List<string[]> rows = [];
        if (assessment is { Availability: { } availability, Reliability: { } reliability })
        {
            rows.Add([$"Reliability at {Time(_system.Mission!.Value)}", Probability(reliability.AtMission)]);
            rows.Add(["Mean availability", WithError(availability.Mean[^1])]);
            if (_system.Shutdowns.After < _system.Mission)
                rows.Add(["With planned stops", WithError(assessment.WithPlannedStops(assessment.Times.Length - 1))]);
            if (availability.Steady is { } steady)
                rows.Add(["Long-run availability", Probability(steady)]);
            if (availability.Counts is { } counts)
                rows.Add(["Failures per mission", WithError(counts.Failures)]);
            rows.AddRange(
                new[] { ("Median life", reliability.MedianLife), ("Mean life", reliability.MeanLife) }
                    .Where(life => life.Item2 is not null)
                    .Select(life => new[] { life.Item1, Time(life.Item2!.Value) })
            );
        }

        if (assessment.Structure is { } structure && (_system.IsFaultTree || _system.Mission is null))
            rows.Insert(
                0,
                [_system.IsFaultTree ? "Top probability" : "Chance of failure", Probability(structure.Probability)]
            );
        if (assessment.Structure is not null && _system.Components.Length > 1)
            rows.Add(["Minimal cut sets", Numbers.Short(assessment.Structure.CutSetCount)]);
        return rows;
    }

    /// <param name="most">Rows to a table.</param>
    public IEnumerable<TitledTable> Tables(int most)
    {
        var availability = assessment.Availability;
        bool hasParts = _system.Components.Length > 1;
        TitledTable[] tables =
        [
            Table(
                $"Importance for the {RankedBy}",
                ["Component", "Probability", "Criticality", "Fussell-Vesely", "Birnbaum", "Achievement", "Reduction"],
                Ranking.Where(_ => hasParts),
                each =>
                    [
                        NameOf(each.Component),
                        .. new[]
                        {
                            each.Probability,
                            each.Criticality,
                            each.FussellVesely,
                            each.Birnbaum,
                            each.RiskAchievement,
                            each.RiskReduction,
                        }.Select(value => Numbers.Short(value, 4, keepsZeros: true)),
                    ]
            ),
            Table(
                "Per mission, by mode",
                ["Mode", "Failures", $"Downtime ({TimeUnit.Of(_system.TimeUnit).Plural})", "First to fail"],
                availability?.Counts?.Modes.OrderByDescending(each => each.Downtime.Value),
                each =>
                    [
                        NameOf(each),
                        WithError(each.Failures),
                        WithError(each.Downtime),
                        Numbers.Percent(assessment.FirstFailureShares[each.Component][each.Mode], 2),
                    ]
            ),
            Table(
                $"Equivalent rates, per {_system.TimeUnit}",
                ["Block", "Availability", "Failure rate", "Repair rate"],
                availability?.Blocks,
                each =>
                    [
                        each.Name,
                        Probability(each.Availability),
                        Numbers.Short(each.FailureRate, 5),
                        Numbers.Short(each.RepairRate, 5),
                    ]
            ),
            .. (availability?.Copies ?? []).Select(copies =>
                Table(
                    $"Working copies: {copies.Name}",
                    ["Working", "Long-run chance"],
                    copies.Chances.Index().Reverse(),
                    each => [Numbers.Short(each.Index), Probability(each.Item)]
                )
            ),
            Table("States", ["State", "Long-run chance"], availability?.States.Index(), each =>
                [_system.Chain!.Names[each.Index], Probability(each.Item)]
            ),
            Table(
                "Likeliest minimal cut sets",
                ["Components", "Probability", "Share"],
                assessment.Structure?.Likeliest.Where(_ => hasParts),
                each =>
                    [
                        string.Join(", ", each.Components.Select(NameOf).DefaultIfEmpty("(none needed)")),
                        Numbers.Short(each.Probability, 4, keepsZeros: true),
                        double.IsNaN(each.Share) ? "" : Numbers.Percent(each.Share, 2),
                    ]
            ),
        ];
        return tables.Where(table => table.Rows.Count > 1);

        TitledTable Table<T>(string title, string[] header, IEnumerable<T>? items, Func<T, string[]> row) =>
            new(
                items?.Skip(most).Any() ?? false ? $"{title} (the first {most})" : title,
                [header, .. (items ?? []).Take(most).Select(row)]
            );
    }

    private static string WithError(Measured figure) =>
        figure.Error == 0 && figure.Value <= 1
            ? Probability(figure.Value)
            : Numbers.WithMargin(figure.Value, figure.Error);

    private string Time(double time) => TimeUnit.Describe(time, _system.TimeUnit);
}
