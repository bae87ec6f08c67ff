using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Reads repairable units' histories, in cumulative time or as times between actions.</summary>
internal static class HistoryReader
{
    public static RecordGroup[] Read(Table table, Layout layout, RecordSettings settings)
    {
        bool isCumulative = layout[Column.TimeBetween] is null;
        int timeColumn = (layout[Column.TimeBetween] ?? layout[Column.Time])!.Value;
        var numbers = layout.NumberColumns();
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var units = UnitColumn.Read(table, layout);
        var events = new Event[table.Rows];
        for (int row = 0; row < events.Length; row++)
        {
            double time = numbers.Read(row, timeColumn);
            events[row] = isCumulative
                ? new Event(units[row], Age: time, YieldsToFailure: !failed[row], row, time)
                : new Event(units[row], Age: 0, YieldsToFailure: false, row, time);
        }

        table.Notes.Problems.ThrowIfAny();
        var modes = ModeColumn.Read(table, layout, settings, failed);
        int rowsOfEveryMode = events.Count(each => modes[each.Row] == Labels.EveryMode);
        RecordLimits.CheckShared(table, units.Names.Length + rowsOfEveryMode, modes.Names.Length);
        Array.Sort(events);

        var timeline = new Timeline(modes.Names);
        for (int i = 0; i < events.Length; i++)
        {
            var current = events[i];
            int row = current.Row;
            if (isCumulative)
                timeline.AddAt(current.Time, modes[row], failed[row], table.Line(row));
            else
                timeline.AddRun(current.Time, modes[row], failed[row], table.Line(row));

            bool isLastOfUnit = i + 1 == events.Length || events[i + 1].Unit != current.Unit;
            if (isLastOfUnit)
                timeline.EndUnit(units.Names[current.Unit], current.Age, lastRowMayEnd: true);
        }

        table.Notes.Warn(
            timeline.EmptyRunLines,
            "no operating time since the action before; kept as a run of length 0"
        );
        return timeline.Groups();
    }

    /// <summary>A row, which sorts by unit and then in the order in which things happened.</summary>
    /// <param name="Age">0 for times between actions, which have only the order of their rows.</param>
    /// <param name="YieldsToFailure">Whether it comes after a failure at the same age.</param>
    /// <param name="Time">The number in the table.</param>
    private readonly record struct Event(int Unit, double Age, bool YieldsToFailure, int Row, double Time)
        : IComparable<Event>
    {
        public int CompareTo(Event other)
        {
            if (Unit != other.Unit)
                return Unit - other.Unit;
            if (Age != other.Age)
                return Age.CompareTo(other.Age);
            if (YieldsToFailure != other.YieldsToFailure)
                return YieldsToFailure ? 1 : -1;
            return Row - other.Row;
        }
    }
}
