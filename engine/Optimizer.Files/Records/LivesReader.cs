using System.Runtime.CompilerServices;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Reads lives, seen exactly or by inspection.</summary>
internal sealed class LivesReader(Table table, Layout layout, RecordSettings settings)
{
    private readonly NumberColumns _numbers = layout.NumberColumns();
    private readonly int _ageColumn = (layout[Column.Time] ?? layout[Column.Lower])!.Value;
    private readonly int? _upperColumn = layout[Column.Upper];
    private readonly int? _countColumn = layout[Column.Count];
    private readonly int? _entryColumn = layout[Column.Entry];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RecordGroup[] Read()
    {
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var lives = new Life[table.Rows];
        List<int> zeroCountLines = [];
        List<int> zeroAgeLines = [];
        double totalCount = 0;
        for (int row = 0; row < lives.Length; row++)
        {
            var life = ReadRow(row, failed[row]);
            lives[row] = life;

            // Inspected lives have no column of outcomes; their upper age tells.
            failed[row] = !life.Survived;
            totalCount += life.Count;
            if (life.Count == 0)
                zeroCountLines.Add(table.Line(row));
            else if (life.Upper == 0)
                zeroAgeLines.Add(table.Line(row));
        }

        table.Notes.Problems.ThrowIfAny();
        if (totalCount > RecordLimits.CountedUnits)
            throw TableLimits.Exceeded(table.Place, RecordLimits.CountedUnits, "units in the sum of its counts");
        table.Notes.Warn(zeroCountLines, "left out, as the count is 0");
        table.Notes.Warn(zeroAgeLines, "a failure at age 0, kept as it is");

        var modes = ModeColumn.Read(table, layout, settings, failed);
        if (modes == Labels.NoModes && zeroCountLines.Count == 0)
            return [new RecordGroup(RecordGroup.Whole) { Lives = lives }];
        return GroupByMode(lives, modes);
    }

    /// <summary>
    /// A cell that cannot be read is NaN here, which passes the comparisons and so is reported only once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Life ReadRow(int row, bool failed)
    {
        double lower;
        double upper;
        if (_upperColumn is { } upperColumn)
        {
            lower = _numbers.Read(row, _ageColumn, blank: 0);
            upper = _numbers.Read(row, upperColumn, blank: double.PositiveInfinity);
            if (upper < lower)
                table.Fail(row, upperColumn, "is below the lower age");
            if (double.IsInfinity(upper) && table[row, _ageColumn].IsEmpty)
                table.Fail(row, "the row has neither a lower nor an upper age");
        }
        else
        {
            lower = _numbers.Read(row, _ageColumn);
            upper = failed ? lower : double.PositiveInfinity;
        }

        double count = 1;
        if (_countColumn is { } countColumn)
        {
            count = _numbers.Read(row, countColumn);
            if (count % 1 > 0)
                table.Fail(row, countColumn, "is not a whole number");
        }

        double entry = 0;
        if (_entryColumn is { } entryColumn)
        {
            entry = _numbers.Read(row, entryColumn, blank: 0);
            if (entry > lower)
                table.Fail(row, entryColumn, "is after the age at which the unit was last seen working");
        }

        return new Life(lower, upper, count, entry);
    }

    /// <summary>Leaves out the lives with a count of 0, and the modes that have no others.</summary>
    private RecordGroup[] GroupByMode(Life[] lives, Labels modes)
    {
        int rowsOfEveryMode = Enumerable.Range(0, lives.Length).Count(row => modes[row] == Labels.EveryMode);
        RecordLimits.CheckShared(table, rowsOfEveryMode, modes.Names.Length);

        var livesByMode = Array.ConvertAll(modes.Names, _ => new List<Life>());
        for (int row = 0; row < lives.Length; row++)
        {
            if (lives[row].Count == 0)
                continue;

            int mode = modes[row];
            var receivers = mode == Labels.EveryMode ? livesByMode : livesByMode.AsSpan(mode, 1);
            foreach (var livesOfMode in receivers)
                livesOfMode.Add(lives[row]);
        }

        var groups = modes.Names.Select((name, mode) => new RecordGroup(name) { Lives = [.. livesByMode[mode]] });
        return [.. groups.Where(group => group.Lives.Length > 0)];
    }
}
