using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>What kind of table a header announces, and where its columns are.</summary>
internal sealed class Layout
{
    private const string ColumnOption = "the setting `columns`";
    private readonly Table _table;
    private readonly RecordSettings _settings;
    private readonly ColumnMatch _match;
    private readonly Dictionary<Column, int[]> _used;

    public Layout(Table table, RecordSettings settings)
    {
        (_table, _settings, _match) = (table, settings, new ColumnMatch(table.Names, settings));
        CheckGivenNames();
        Shape = _match.Shape ?? throw new InputException(table.HeaderPlace, WhyNoShape());
        _used = _match.Found.Where(found => Shape.Uses(found.Key)).ToDictionary();
        if (_used.ContainsKey(Column.Failed) && _used.ContainsKey(Column.Censored))
            _used.Remove(settings.Columns.ContainsKey(Column.Censored) ? Column.Failed : Column.Censored);
        CheckUsedNames();
        Describe();
    }

    public Shape Shape { get; }

    public int? this[Column column] => _used.TryGetValue(column, out int[]? places) ? places[0] : null;

    public int[] PlacesOf(Column column) => _used[column];

    public NumberColumns Numbers() =>
        new(
            _table,
            [.. _used.Where(used => used.Key.IsTime || used.Key == Column.Count).Select(used => used.Value[0])],
            _settings.Format.DecimalMark
        );

    /// <summary>The unit that the table's numbers are in.</summary>
    public TimeUnit UnitOfNumbers()
    {
        TimeUnit[] stated =
        [
            .. _used
                .Where(used => used.Key.IsTime)
                .Select(used => _match.Headings[used.Value[0]].Unit)
                .OfType<TimeUnit>()
                .Distinct(),
        ];
        if (stated.Length > 1)
            _table.Notes.Problems.Add(
                _table.HeaderPlace,
                $"the columns are in {Notes.List([.. stated.Select(unit => unit.Plural)])}; put all times in one unit"
            );
        if (_settings.TimeUnit is { } given && stated is [var own] && given.Per(own) != 1)
            _table.Notes.Warnings.Add(
                $"The header says {own.Plural}, but {TableFormat.Option("time_unit")} says {given.Plural}; the numbers were taken as {given.Plural}, unconverted."
            );
        return _settings.TimeUnit ?? stated.FirstOrDefault() ?? _settings.DefaultUnit;
    }

    private string Quoted(int place) => Spelling.Quote(_table.Names[place]);

    private void CheckGivenNames()
    {
        string[] names = [.. _table.Names.Where(name => name.Length > 0)];
        foreach (var (column, theirs) in _settings.Columns.Where(given => !_match.Found.ContainsKey(given.Key)))
        {
            string whole = string.Join('+', theirs);
            string missing = Array.Find(column.IsMoment ? whole.Split('+') : theirs, name =>
                !_match.Headings.Any(heading => heading.Key == Heading.KeyOf(name))
            ) ?? whole;
            _table.Notes.Problems.Add(
                _table.HeaderPlace,
                $"there is no column {Spelling.Quote(missing)} to read as `{column.Name}`; {Spelling.Hint(missing, names)}"
            );
        }

        _table.Notes.Problems.ThrowIfAny();
    }

    private string WhyNoShape()
    {
        if (Array.Find(Shape.All, shape => shape.Required.All(_match.Found.ContainsKey)) is { } fitting)
            return $"the table reads as {fitting.Words}, which has no column `{_settings.Columns.Keys.First(column => !fitting.Uses(column)).Name}`; correct {ColumnOption}";
        return $"the columns {Notes.List([.. _table.Names.Where(name => name.Length > 0).Select(Spelling.Quote)])} make no known table. A header must name `time`; or `time_between`; "
            + $"or `lower` and `upper`; or `unit`, `start`, `end` and `kind`. Map other names with {ColumnOption}, or give {TableFormat.Option("separator")}. "
            + "A list of failure dates needs a `kind` column, and its date mapped as both `start` and `end`";
    }

    private void CheckUsedNames()
    {
        foreach (var (column, places) in _used)
        {
            foreach (
                int place in places.Where(place =>
                    _match.Headings.Count(heading => heading.Key == _match.Headings[place].Key) > 1
                )
            )
                _table.Notes.Problems.Add(
                    _table.HeaderPlace,
                    $"more than one column is called {Quoted(place)}; rename those that are not `{column.Name}`"
                );
        }

        if (_settings.Modes.Count > 0 && this[Column.Mode] is null)
            _table.Notes.Problems.Add(
                _table.HeaderPlace,
                "there is no `mode` column to look for the modes' keywords in; name it with the setting `columns`"
            );
        _table.Notes.Problems.ThrowIfAny();
    }

    private void Describe()
    {
        var notes = _table.Notes;
        string[] used =
        [
            .. _used
                .OrderBy(each => each.Value[0])
                .Select(each =>
                    string.Join(" + ", each.Value.Select(Quoted))
                    + (
                        _match.Headings[each.Value[0]].Stem == Heading.KeyOf(each.Key.Name)
                            ? ""
                            : $" as {each.Key.Name}"
                    )
                ),
        ];
        notes.Reading.Insert(
            0,
            $"Read {Output.Numbers.Count(_table.Rows, "row")} as {Shape.Words}, from {string.Join(", ", used)}."
        );

        int[] ignored =
        [
            .. Enumerable
                .Range(0, _table.Names.Length)
                .Except(_used.Values.SelectMany(places => places))
                .Where(place =>
                    _table.Names[place].Length > 0
                    || Enumerable.Range(0, _table.Rows).Any(row => !_table[row, place].IsEmpty)
                ),
        ];
        if (ignored.Length > 0)
            notes.Reading.Add(
                $"Ignored: {Notes.List([.. ignored.Select(place => _table.Names[place].Length > 0 ? Quoted(place) : $"the unnamed column {place + 1}")])}."
            );
        foreach (int place in ignored)
        {
            if (_match.Found.Values.Any(places => places.Contains(place)))
                notes.Warnings.Add($"The column {Quoted(place)} was ignored, as the table was read as {Shape.Words}.");
            else if (
                Spelling.Nearest(
                    _table.Names[place],
                    Shape.Optional.Where(column => this[column] is null).Select(column => column.Name)
                ) is
                { } meant
            )
                notes.Warnings.Add(
                    $"The column {Quoted(place)} was ignored; if it is `{meant}`, say so with {ColumnOption}."
                );
        }
    }
}
