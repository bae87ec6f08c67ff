using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Turns a log's stops into operating and repair times, within the period of observation.</summary>
internal sealed class StopLogReader
{
    private readonly Table _table;
    private readonly StopLog _log;
    private readonly DateTime _end;
    private readonly double _millisecondsPerUnit;
    private readonly Timeline _whole;
    private readonly Timeline _byMode;
    private readonly List<Stop> _counted = [];
    private readonly List<int> _outside = [];
    private readonly List<int> _firstStops = [];

    private StopLogReader(Table table, StopLog log, double hoursPerUnit)
    {
        (_table, _log, _end) = (table, log, log.To ?? log.Stops.Max(stop => stop.End));
        _millisecondsPerUnit = hoursPerUnit * TimeSpan.MillisecondsPerHour;
        _whole = new Timeline(Labels.Whole.Names, _millisecondsPerUnit);
        _byMode = new Timeline(log.Modes.Names, _millisecondsPerUnit);
    }

    public static PlantRecords Read(Table table, Layout layout, RecordSettings settings)
    {
        var unit = settings.TimeUnit ?? (settings.DefaultUnit.Hours is null ? TimeUnit.Hour : settings.DefaultUnit);
        double hours = unit.Hours
            ?? throw new InputException(
                table.Place,
                $"dates cannot be converted to {Spelling.Quote(unit.Name)}; give a unit of time as {TableFormat.Option("time_unit")}"
            );
        if (layout[Column.Unit] is null)
            table.Notes.Warnings.Add("There is no `unit` column, so every stop was taken to be of one unit.");
        table.Notes.Reading.Add($"Times were converted to {unit.Plural}.");
        return new StopLogReader(table, StopLog.Read(table, layout, settings), hours).Records(unit.Name);
    }

    private PlantRecords Records(string timeUnit)
    {
        var (stops, notes) = (_log.Stops, _table.Notes);
        RecordLimits.CheckShared(
            _table,
            _log.Units.Length + stops.Count(stop => !stop.Failed),
            _log.Modes.Names.Length
        );
        for (int first = 0, next = 1; first < stops.Length; next++)
        {
            if (next < stops.Length && stops[next].Unit == stops[first].Unit)
                continue;
            AddUnit(stops.AsSpan(first..next));
            first = next;
        }

        notes.Reading.Add(
            FormattableString.Invariant(
                $"Observation ends at {_end:yyyy-MM-dd HH:mm}{(_log.To is null ? $", the latest end in the log; {TableFormat.Option("to")} sets another time" : "")}."
            )
        );
        notes.Warn(
            _firstStops,
            $"a unit's clock starts at the end of its first stop, which counts for its duration only; give the start of observation with {TableFormat.Option("from")}"
        );
        notes.Warn(_outside, "left out, as the stop starts outside the period of observation");
        notes.Warn(
            [.. _whole.ZeroLines, .. _byMode.ZeroLines],
            "no operating time before the stop; kept as a run of length 0"
        );

        var repairs = _counted.Where(stop => stop.Failed).ToLookup(stop => stop.Mode);
        var whole = _whole.Groups()[0] with { RepairTimes = Durations(_counted.Where(stop => stop.Failed)) };
        var modes = _byMode
            .Groups()
            .Select((group, mode) => group with { RepairTimes = Durations(repairs[mode]) })
            .Where(group => group.RepairTimes.Length > 0);
        return new PlantRecords(
            TableKind.StopLog,
            timeUnit,
            whole.Units.Length == 0 ? []
                : _log.Modes == Labels.Whole ? [whole]
                : [whole, .. modes],
            notes.Reading,
            notes.Warnings
        )
        {
            PreventiveTimes = Durations(_counted.Where(stop => !stop.Failed)),
        };
    }

    private double[] Durations(IEnumerable<Stop> stops) =>
        [.. stops.Select(stop => (stop.End - stop.Start).TotalMilliseconds / _millisecondsPerUnit)];

    private void AddUnit(ReadOnlySpan<Stop> stops)
    {
        // Whole milliseconds add up exactly.
        double operated = 0;
        var runningSince = _log.From;
        foreach (var stop in stops)
        {
            int line = _table.Line(stop.Row);
            if (stop.Start < _log.From || stop.Start > _end)
            {
                _outside.Add(line);
                if (stop.Start < _log.From && stop.End > runningSince)
                    runningSince = stop.End;
                continue;
            }

            if (runningSince is { } since)
            {
                operated += (stop.Start - since).TotalMilliseconds;
                _whole.AddAt(operated, Labels.Every, stop.Failed, line);
                _byMode.AddAt(operated, stop.Mode, stop.Failed, line);
            }
            else
            {
                _firstStops.Add(line);
            }

            _counted.Add(stop);
            runningSince = stop.End;
        }

        if (runningSince < _end)
            operated += (_end - runningSince.Value).TotalMilliseconds;
        _whole.EndUnit(_log.Units[stops[0].Unit], operated, lastRowMayEnd: false);
        _byMode.EndUnit(_log.Units[stops[0].Unit], operated, lastRowMayEnd: false);
    }
}
