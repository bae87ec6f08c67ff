using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Reads repairable units' histories, in cumulative time or as times between actions.</summary>
internal static class HistoryReader
{
    public static RecordGroup[] Read(Table table, Layout layout, RecordSettings settings)
    {
        bool isCumulative = layout[Column.TimeBetween] is null;
        int column = (layout[Column.TimeBetween] ?? layout[Column.Time])!.Value;
        var numbers = layout.Numbers();
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var units = Labels.Units(table, layout);
        var actions = new Entry[table.Rows];
        for (int row = 0; row < actions.Length; row++)
        {
            double time = numbers.Read(row, column);
            actions[row] = isCumulative
                ? new Entry(units[row], time, failed[row] ? 0 : 1, row, time)
                : new Entry(units[row], 0, 0, row, time);
        }

        table.Notes.Problems.ThrowIfAny();
        var modes = Labels.Modes(table, layout, settings, failed);
        RecordLimits.CheckShared(
            table,
            units.Names.Length + actions.Count(action => modes[action.Row] == Labels.Every),
            modes.Names.Length
        );
        Array.Sort(actions);

        var timeline = new Timeline(modes.Names);
        for (int i = 0; i < actions.Length; i++)
        {
            var (unit, end, _, row, time) = actions[i];
            if (isCumulative)
                timeline.AddAt(time, modes[row], failed[row], table.Line(row));
            else
                timeline.AddRun(time, modes[row], failed[row], table.Line(row));
            if (i + 1 == actions.Length || actions[i + 1].Unit != unit)
                timeline.EndUnit(units.Names[unit], end, lastRowMayEnd: true);
        }

        table.Notes.Warn(timeline.ZeroLines, "no operating time since the action before; kept as a run of length 0");
        return timeline.Groups();
    }

    /// <summary>A row, in the order in which things happened. Times between actions have only the order of their rows.</summary>
    /// <param name="Precedence">At equal ages a failure comes first.</param>
    private readonly record struct Entry(int Unit, double Age, int Precedence, int Row, double Time)
        : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            Unit != other.Unit ? Unit - other.Unit
            : Age != other.Age ? Age.CompareTo(other.Age)
            : Precedence != other.Precedence ? Precedence - other.Precedence
            : Row - other.Row;
    }
}
