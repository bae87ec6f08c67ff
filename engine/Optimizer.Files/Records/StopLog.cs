using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>A stop, in UTC if the log states offsets.</summary>
internal readonly record struct Stop(int Unit, DateTime Start, DateTime End, bool Failed, int Mode, int Row)
    : IComparable<Stop>
{
    public int CompareTo(Stop other) =>
        (Unit, Start, End, !Failed, Mode, Row).CompareTo(
            (other.Unit, other.Start, other.End, !other.Failed, other.Mode, other.Row)
        );
}

/// <summary>A log's stops by unit and time, none overlapping, and the period of observation as far as the user gave it.</summary>
internal sealed record StopLog(Stop[] Stops, string[] Units, Labels Modes, DateTime? From, DateTime? To)
{
    public static StopLog Read(Table table, Layout layout, RecordSettings settings)
    {
        var dates = new DateColumns(
            table,
            [layout.PlacesOf(Column.Start), layout.PlacesOf(Column.End)],
            settings.Format.DateOrder
        );
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var units = Labels.Units(table, layout);
        var modes = Labels.Modes(table, layout, settings, failed);
        List<Stop> stops = new(table.Rows);
        (DateTime Utc, TimeSpan Offset) earliest = (DateTime.MaxValue, default),
            latest = default;
        for (int row = 0; row < table.Rows; row++)
        {
            if ((dates.Read(row, 0), dates.Read(row, 1)) is not ({ } start, { } end))
                continue;
            if (end.Utc < start.Utc)
                table.Fail(
                    row,
                    FormattableString.Invariant(
                        $"the stop ends ({end.Utc + end.Offset:yyyy-MM-dd HH:mm:ss}) before it starts ({start.Utc + start.Offset:yyyy-MM-dd HH:mm:ss})"
                    )
                );
            else
                stops.Add(new Stop(units[row], start.Utc, end.Utc, failed[row], modes[row], row));
            earliest = start.CompareTo(earliest) < 0 ? start : earliest;
            latest = end.CompareTo(latest) > 0 ? end : latest;
        }

        stops.Sort();
        CheckOverlaps(table, stops, units.Names);
        table.Notes.Problems.ThrowIfAny();

        var from = Limit("from", settings.From, earliest.Offset);
        var to = Limit("to", settings.To, latest.Offset);
        return (from ?? earliest.Utc) > (to ?? latest.Utc)
            ? throw new InputException(
                table.Place,
                $"observation would end before it starts; check {TableFormat.Option("from")} and {TableFormat.Option("to")} against the log's dates"
            )
            : new StopLog([.. stops], units.Names, modes, from, to);

        // A limit is on the log's own clock, unless both state their offsets.
        DateTime? Limit(string key, CellDate? given, TimeSpan logOffset) =>
            given is not { } date ? null
            : dates.Orders.Select(date.In).OfType<DateTime>().Distinct().ToArray() is [var local]
                ? local - (dates.HasOffsets ? date.Clock.Offset ?? logOffset : default)
            : throw new InputException(
                table.Place,
                $"the log does not settle which day {TableFormat.Option(key)} means; write it as 2015-04-06, or give {TableFormat.Option("date_order")}"
            );
    }

    private static void CheckOverlaps(Table table, List<Stop> stops, string[] units)
    {
        for (int i = 1, longest = 0; i < stops.Count; i++)
        {
            var stop = stops[i];
            if (stop == stops[i - 1] with { Row = stop.Row })
                table.Fail(stop.Row, $"the stop repeats row {table.Line(stops[i - 1].Row)}; remove one of them");
            else if (stop.Unit == stops[longest].Unit && stop.Start < stops[longest].End)
                table.Fail(
                    stop.Row,
                    $"the stop of {Spelling.Quote(units[stop.Unit])} starts before the one in row {table.Line(stops[longest].Row)} has ended; correct or merge them"
                );
            if (stop.Unit != stops[longest].Unit || stop.End > stops[longest].End)
                longest = i;
        }
    }
}
