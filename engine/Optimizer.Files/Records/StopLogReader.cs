using System.Globalization;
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
    private readonly List<Stop> _observedStops = [];
    private readonly List<int> _outsideLines = [];
    private readonly List<int> _firstStopLines = [];

    private StopLogReader(Table table, StopLog log, double hoursPerUnit)
    {
        _table = table;
        _log = log;
        _end = log.To ?? log.Stops.Max(stop => stop.End);
        _millisecondsPerUnit = hoursPerUnit * TimeSpan.MillisecondsPerHour;
        _whole = new Timeline(Labels.NoModes.Names, _millisecondsPerUnit);
        _byMode = new Timeline(log.Modes.Names, _millisecondsPerUnit);
    }

    public static PlantRecords Read(Table table, Layout layout, RecordSettings settings)
    {
        var defaultUnit = settings.DefaultUnit.Hours is null ? TimeUnit.Hour : settings.DefaultUnit;
        var unit = settings.TimeUnit ?? defaultUnit;
        if (unit.Hours is not { } hoursPerUnit)
        {
            throw new InputException(
                table.Place,
                $"dates cannot be converted to {Spelling.Quote(unit.Name)}; "
                    + "give a unit of time as the setting `time_unit`"
            );
        }

        if (layout[Column.Unit] is null)
            table.Notes.Warnings.Add("There is no `unit` column, so every stop was taken to be of one unit.");
        table.Notes.Reading.Add($"Times were converted to {unit.Plural}.");

        var log = StopLog.Read(table, layout, settings);
        return new StopLogReader(table, log, hoursPerUnit).ToRecords(unit.Name);
    }

    private PlantRecords ToRecords(string timeUnit)
    {
        int preventiveStops = _log.Stops.Count(stop => !stop.Failed);
        RecordLimits.CheckShared(_table, _log.Units.Length + preventiveStops, _log.Modes.Names.Length);
        AddUnits();
        AddNotes();
        return new PlantRecords(TableKind.StopLog, timeUnit, Groups(), _table.Notes.Reading, _table.Notes.Warnings)
        {
            PreventiveTimes = Durations(_observedStops.Where(stop => !stop.Failed)),
        };
    }

    private void AddNotes()
    {
        var notes = _table.Notes;
        string end = _end.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        string origin = _log.To is null ? ", the latest end in the log; the setting `to` sets another time" : "";
        notes.Reading.Add($"Observation ends at {end}{origin}.");
        notes.Warn(
            _firstStopLines,
            "a unit's clock starts at the end of its first stop, which counts for its duration only; "
                + "give the start of observation with the setting `from`"
        );
        notes.Warn(_outsideLines, "left out, as the stop starts outside the period of observation");
        notes.Warn(
            [.. _whole.EmptyRunLines, .. _byMode.EmptyRunLines],
            "no operating time before the stop; kept as a run of length 0"
        );
    }

    /// <summary>All failures together, then each mode that failed within the period.</summary>
    private RecordGroup[] Groups()
    {
        var repairs = _observedStops.Where(stop => stop.Failed);
        var whole = _whole.Groups()[0] with { RepairTimes = Durations(repairs) };
        if (whole.Units.Length == 0)
            return [];
        if (_log.Modes == Labels.NoModes)
            return [whole];

        var repairsByMode = repairs.ToLookup(stop => stop.Mode);
        var modes = _byMode
            .Groups()
            .Select((group, mode) => group with { RepairTimes = Durations(repairsByMode[mode]) });
        return [whole, .. modes.Where(group => group.RepairTimes.Length > 0)];
    }

    private double[] Durations(IEnumerable<Stop> stops) =>
        [.. stops.Select(stop => (stop.End - stop.Start).TotalMilliseconds / _millisecondsPerUnit)];

    private void AddUnits()
    {
        var stops = _log.Stops;
        int firstOfUnit = 0;
        for (int next = 1; next <= stops.Length; next++)
        {
            if (next < stops.Length && stops[next].Unit == stops[firstOfUnit].Unit)
                continue;
            AddUnit(stops.AsSpan(firstOfUnit..next));
            firstOfUnit = next;
        }
    }

    private void AddUnit(ReadOnlySpan<Stop> stops)
    {
        // Whole milliseconds add up exactly.
        double operatingTime = 0;
        var runningSince = _log.From;
        foreach (var stop in stops)
        {
            int line = _table.Line(stop.Row);
            bool startsTooEarly = stop.Start < _log.From;
            if (startsTooEarly || stop.Start > _end)
            {
                _outsideLines.Add(line);

                // A stop that lasts into the period still delays the first run.
                if (startsTooEarly && stop.End > runningSince)
                    runningSince = stop.End;
                continue;
            }

            if (runningSince is { } since)
            {
                operatingTime += (stop.Start - since).TotalMilliseconds;
                _whole.AddAt(operatingTime, Labels.EveryMode, stop.Failed, line);
                _byMode.AddAt(operatingTime, stop.Mode, stop.Failed, line);
            }
            else
            {
                _firstStopLines.Add(line);
            }

            _observedStops.Add(stop);
            runningSince = stop.End;
        }

        if (runningSince < _end)
            operatingTime += (_end - runningSince.Value).TotalMilliseconds;

        string name = _log.Units[stops[0].Unit];
        _whole.EndUnit(name, operatingTime, lastRowMayEnd: false);
        _byMode.EndUnit(name, operatingTime, lastRowMayEnd: false);
    }
}
