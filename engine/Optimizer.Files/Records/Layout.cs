using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>What kind of table a header announces, and where its columns are.</summary>
internal sealed class Layout
{
    private readonly Table _table;
    private readonly RecordSettings _settings;
    private readonly ColumnMatch _match;
    private readonly Dictionary<Column, int[]> _used;

    public Layout(Table table, RecordSettings settings)
    {
        _table = table;
        _settings = settings;
        _match = new ColumnMatch(table.Names, settings);
        CheckGivenNames();
        Shape = _match.Shape ?? throw new InputException(table.HeaderPlace, WhyNoShape());

        _used = _match.Found.Where(found => Shape.Uses(found.Key)).ToDictionary();
        if (_used.ContainsKey(Column.Failed) && _used.ContainsKey(Column.Censored))
        {
            var redundant = settings.Columns.ContainsKey(Column.Censored) ? Column.Failed : Column.Censored;
            _used.Remove(redundant);
        }

        CheckUsedNames();
        new LayoutNotes(table, _match, Shape, _used).Add();
    }

    public TableShape Shape { get; }

    private IEnumerable<string> NamesInHeader => _table.Names.Where(name => name.Length > 0);

    /// <summary>The column's index in the table; null if it is not read.</summary>
    public int? this[Column column] => _used.TryGetValue(column, out int[]? indices) ? indices[0] : null;

    public int[] IndicesOf(Column column) => _used[column];

    public NumberColumns NumberColumns()
    {
        int[] indices = [.. IndicesWhere(column => column.IsTime || column == Column.Count)];
        return new NumberColumns(_table, indices, _settings.Format.DecimalMark);
    }

    /// <summary>The unit that the table's numbers are in.</summary>
    public TimeUnit UnitOfNumbers()
    {
        var timeHeadings = IndicesWhere(column => column.IsTime).Select(index => _match.Headings[index]);
        TimeUnit[] stated = [.. timeHeadings.Select(heading => heading.Unit).OfType<TimeUnit>().Distinct()];
        if (stated.Length > 1)
        {
            string units = Notes.List(stated.Select(unit => unit.Plural));
            FailAtHeader($"the columns are in {units}; put all times in one unit");
        }

        if (_settings.TimeUnit is not { } given)
            return stated.FirstOrDefault() ?? _settings.DefaultUnit;

        if (stated is [var inHeader] && given.Per(inHeader) != 1)
        {
            _table.Notes.Warnings.Add(
                $"The header says {inHeader.Plural}, but the setting `time_unit` says {given.Plural}; "
                    + $"the numbers were taken as {given.Plural}, unconverted."
            );
        }

        return given;
    }

    private IEnumerable<int> IndicesWhere(Func<Column, bool> isWanted) =>
        _used.Keys.Where(isWanted).Select(column => _used[column][0]);

    private void FailAtHeader(string message) => _table.Notes.Problems.Add(_table.HeaderPlace, message);

    private int CountHeadings(string key) => _match.Headings.Count(heading => heading.Key == key);

    private void CheckGivenNames()
    {
        foreach (var (column, givenNames) in _settings.Columns)
        {
            if (_match.Found.ContainsKey(column))
                continue;

            string joined = string.Join(Column.Joiner, givenNames);
            string[] parts = column.IsMoment ? joined.Split(Column.Joiner) : givenNames;
            string missing = Array.Find(parts, part => CountHeadings(Heading.KeyOf(part)) == 0) ?? joined;
            string hint = Spelling.Hint(missing, NamesInHeader);
            FailAtHeader($"there is no column {Spelling.Quote(missing)} to read as `{column.Name}`; {hint}");
        }

        _table.Notes.Problems.ThrowIfAny();
    }

    private string WhyNoShape()
    {
        if (_match.FittingShapes.FirstOrDefault() is { } shape)
        {
            var unused = _settings.Columns.Keys.First(column => !shape.Uses(column));
            return $"the table reads as {shape.Description}, which has no column `{unused.Name}`; "
                + "correct the setting `columns`";
        }

        string names = Notes.List(NamesInHeader.Select(Spelling.Quote));
        return $"the columns {names} make no known table. "
            + "A header must name `time`; or `time_between`; or `lower` and `upper`; "
            + "or `unit`, `start`, `end` and `kind`. "
            + "Map other names with the setting `columns`, or give the setting `separator`. "
            + "A list of failure dates needs a `kind` column, and its date mapped as both `start` and `end`";
    }

    private void CheckUsedNames()
    {
        foreach (var (column, indices) in _used)
        {
            foreach (int index in indices)
            {
                if (CountHeadings(_match.Headings[index].Key) == 1)
                    continue;

                string name = Spelling.Quote(_table.Names[index]);
                FailAtHeader($"more than one column is called {name}; rename those that are not `{column.Name}`");
            }
        }

        if (_settings.Modes.Count > 0 && this[Column.Mode] is null)
        {
            FailAtHeader(
                "there is no `mode` column to look for the modes' keywords in; name it with the setting `columns`"
            );
        }

        _table.Notes.Problems.ThrowIfAny();
    }
}
