using System.Globalization;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>A stop, in UTC if the log states offsets.</summary>
internal readonly record struct Stop(int Unit, DateTime Start, DateTime End, bool Failed, int Mode, int Row)
    : IComparable<Stop>
{
    /// <summary>By unit and time. Of stops at the same time, a failure comes first.</summary>
    public int CompareTo(Stop other)
    {
        if (Unit != other.Unit)
            return Unit - other.Unit;
        if (Start != other.Start)
            return Start.CompareTo(other.Start);
        if (End != other.End)
            return End.CompareTo(other.End);
        if (Failed != other.Failed)
            return Failed ? -1 : 1;
        return Mode != other.Mode ? Mode - other.Mode : Row - other.Row;
    }
}

/// <summary>
/// A log's stops by unit and time, none overlapping, and the period of observation as far as the user gave it.
/// </summary>
internal sealed record StopLog(Stop[] Stops, string[] Units, Labels Modes, DateTime? From, DateTime? To)
{
    private const int StartMoment = 0;
    private const int EndMoment = 1;

    public static StopLog Read(Table table, Layout layout, RecordSettings settings)
    {
        int[][] momentColumns = [layout.IndicesOf(Column.Start), layout.IndicesOf(Column.End)];
        var dates = new DateColumns(table, momentColumns, settings.Format.DateOrder);
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var units = UnitColumn.Read(table, layout);
        var modes = ModeColumn.Read(table, layout, settings, failed);

        List<Stop> stops = new(table.Rows);
        var earliest = new Moment(DateTime.MaxValue, TimeSpan.Zero);
        var latest = new Moment(DateTime.MinValue, TimeSpan.Zero);
        for (int row = 0; row < table.Rows; row++)
        {
            // Both are read first, so that each reports its own fault.
            var readStart = dates.Read(row, StartMoment);
            var readEnd = dates.Read(row, EndMoment);
            if (readStart is not { } start || readEnd is not { } end)
                continue;

            if (end.Utc < start.Utc)
                table.Fail(row, $"the stop ends ({Describe(end)}) before it starts ({Describe(start)})");
            else
                stops.Add(new Stop(units[row], start.Utc, end.Utc, failed[row], modes[row], row));
            if (start.IsBefore(earliest))
                earliest = start;
            if (latest.IsBefore(end))
                latest = end;
        }

        stops.Sort();
        CheckOverlaps(table, stops, units.Names);
        table.Notes.Problems.ThrowIfAny();

        var from = ResolveBound("from", settings.From, earliest.Offset, dates, table.Place);
        var to = ResolveBound("to", settings.To, latest.Offset, dates, table.Place);
        if ((from ?? earliest.Utc) > (to ?? latest.Utc))
        {
            throw new InputException(
                table.Place,
                "observation would end before it starts; "
                    + "check the setting `from` and the setting `to` against the log's dates"
            );
        }

        return new StopLog([.. stops], units.Names, modes, from, to);
    }

    private static string Describe(Moment moment) =>
        moment.Local.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>
    /// A bound of the period of observation is on the log's own clock, unless both state their offsets.
    /// </summary>
    private static DateTime? ResolveBound(
        string key,
        CellDate? given,
        TimeSpan logOffset,
        DateColumns dates,
        Place place
    )
    {
        if (given is not { } date)
            return null;

        DateTime[] readings = [.. dates.Orders.Select(date.In).OfType<DateTime>().Distinct()];
        if (readings is not [var local])
        {
            throw new InputException(
                place,
                $"the log does not settle which day the setting `{key}` means; "
                    + "write it as 2015-04-06, or give the setting `date_order`"
            );
        }

        return dates.HasOffsets ? local - (date.Clock.Offset ?? logOffset) : local;
    }

    private static void CheckOverlaps(Table table, List<Stop> sortedStops, string[] units)
    {
        if (sortedStops.Count == 0)
            return;

        var lastToEnd = sortedStops[0];
        for (int i = 1; i < sortedStops.Count; i++)
        {
            var stop = sortedStops[i];
            var previous = sortedStops[i - 1];
            bool isRepeat = stop == previous with { Row = stop.Row };
            bool isSameUnit = stop.Unit == lastToEnd.Unit;
            if (isRepeat)
            {
                table.Fail(stop.Row, $"the stop repeats row {table.Line(previous.Row)}; remove one of them");
            }
            else if (isSameUnit && stop.Start < lastToEnd.End)
            {
                string unit = Spelling.Quote(units[stop.Unit]);
                int otherLine = table.Line(lastToEnd.Row);
                table.Fail(
                    stop.Row,
                    $"the stop of {unit} starts before the one in row {otherLine} has ended; correct or merge them"
                );
            }

            if (!isSameUnit || stop.End > lastToEnd.End)
                lastToEnd = stop;
        }
    }
}
