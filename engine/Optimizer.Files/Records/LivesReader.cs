using System.Runtime.CompilerServices;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Reads lives, seen exactly or by inspection.</summary>
internal sealed class LivesReader(Table table, Layout layout, RecordSettings settings)
{
    private readonly NumberColumns _numbers = layout.Numbers();
    private readonly int _age = (layout[Column.Time] ?? layout[Column.Lower])!.Value;
    private readonly int? _upper = layout[Column.Upper];
    private readonly int? _count = layout[Column.Count];
    private readonly int? _entry = layout[Column.Entry];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RecordGroup[] Read()
    {
        bool[] failed = OutcomeColumn.Read(table, layout, settings);
        var lives = new Life[table.Rows];
        List<int> uncounted = [],
            instant = [];
        double total = 0;
        for (int row = 0; row < lives.Length; row++)
        {
            var life = lives[row] = ReadRow(row, failed[row]);
            failed[row] = !life.Survived;
            total += life.Count;
            if (life.Count == 0)
                uncounted.Add(table.Line(row));
            else if (life.Upper == 0)
                instant.Add(table.Line(row));
        }

        table.Notes.Problems.ThrowIfAny();
        if (total > RecordLimits.CountedUnits)
            throw TableLimits.Exceeded(table.Place, RecordLimits.CountedUnits, "units in the sum of its counts");
        table.Notes.Warn(uncounted, "left out, as the count is 0");
        table.Notes.Warn(instant, "a failure at age 0, kept as it is");
        var modes = Labels.Modes(table, layout, settings, failed);
        return modes == Labels.Whole && uncounted.Count == 0
            ? [new RecordGroup(RecordGroup.Whole) { Lives = lives }]
            : Split(lives, modes);
    }

    /// <summary>A cell that cannot be read is NaN here, which passes the comparisons and so is reported only once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Life ReadRow(int row, bool failed)
    {
        double lower = _numbers.Read(row, _age, _upper is null ? null : 0),
            upper = failed ? lower : double.PositiveInfinity,
            count = 1,
            entry = 0;
        if (_upper is { } upperColumn && (upper = _numbers.Read(row, upperColumn, double.PositiveInfinity)) < lower)
            table.Fail(row, upperColumn, "is below the lower age");
        if (_upper is not null && double.IsInfinity(upper) && table[row, _age].IsEmpty)
            table.Fail(row, "the row has neither a lower nor an upper age");
        if (_count is { } countColumn && (count = _numbers.Read(row, countColumn)) % 1 > 0)
            table.Fail(row, countColumn, "is not a whole number");
        if (_entry is { } entryColumn && (entry = _numbers.Read(row, entryColumn, 0)) > lower)
            table.Fail(row, entryColumn, "is after the age at which the unit was last seen working");
        return new Life(lower, upper, count, entry);
    }

    private RecordGroup[] Split(Life[] lives, Labels modes)
    {
        RecordLimits.CheckShared(
            table,
            Enumerable.Range(0, lives.Length).Count(row => modes[row] == Labels.Every),
            modes.Names.Length
        );
        var groups = Array.ConvertAll(modes.Names, _ => new List<Life>());
        for (int row = 0; row < lives.Length; row++)
        {
            if (lives[row].Count == 0)
                continue;
            foreach (var group in modes[row] == Labels.Every ? groups : groups.AsSpan(modes[row], 1))
                group.Add(lives[row]);
        }

        return
        [
            .. groups
                .Select((group, mode) => new RecordGroup(modes.Names[mode]) { Lives = [.. group] })
                .Where(group => group.Lives.Length > 0),
        ];
    }
}
