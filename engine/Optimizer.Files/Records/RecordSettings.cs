using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>How to read a table of records, from a scenario's keys or from options.</summary>
internal sealed record RecordSettings(TableFormat Format, TimeUnit DefaultUnit)
{
    /// <summary>The user's names for our columns. Two names are a date and a time of day.</summary>
    public required IReadOnlyDictionary<Column, string[]> Columns { get; init; }

    /// <summary>The user's own words, folded: true for corrective and false for preventive.</summary>
    public required IReadOnlyDictionary<string, bool> Outcomes { get; init; }

    /// <summary>In the order in which they are tried. The keywords are folded.</summary>
    public required IReadOnlyList<(string Name, string[] Keywords)> Modes { get; init; }

    public CellDate? From { get; init; }

    public CellDate? To { get; init; }

    public TimeUnit? TimeUnit { get; init; }

    /// <param name="defaultUnit">The unit where neither the settings nor the header give one.</param>
    public static RecordSettings Read(Section section, TimeUnit defaultUnit)
    {
        var format = TableFormat.Read(section);
        return new RecordSettings(format, defaultUnit)
        {
            Columns = ReadColumns(section["columns"].Section()),
            Outcomes = ReadOutcomes(section["corrective"], section["preventive"]),
            Modes =
            [
                .. section["modes"]
                    .Section()
                    .Named()
                    .Select(mode =>
                        (
                            ReadModeName(mode.Name, mode.Field),
                            Array.ConvertAll(Texts(mode.Field, "a keyword"), word => Letters.Fold(word))
                        )
                    ),
            ],
            From = ReadDate(section["from"], format.DateOrder),
            To = ReadDate(section["to"], format.DateOrder),
            TimeUnit = section["time_unit"] is { IsPresent: true } unit ? TimeUnit.Read(unit) : null,
        };
    }

    private static string[] Texts(Field field, string what) =>
        [.. field.Items().Select(item => item.Text(what)).OfType<string>()];

    private static string ReadModeName(string name, Field field)
    {
        if (string.IsNullOrWhiteSpace(name))
            field.Fail("the mode has no name");
        return name.Trim();
    }

    private static Dictionary<Column, string[]> ReadColumns(Section section)
    {
        Dictionary<Column, string[]> columns = [];
        foreach (var (name, field) in section.Named())
        {
            string[] theirs = Texts(field, "a column's name");
            if (Column.Called(name) is not { } column)
                field.Fail(
                    $"{Spelling.Quote(name)} is not a column that is read; {Spelling.Hint(name, Column.All.Select(each => each.Name))}"
                );
            else if (theirs.Length > (column.IsMoment ? 2 : 1))
                field.Fail(
                    column.IsMoment
                        ? "name one column, or a date's and a time's"
                        : "name one column; only `start` and `end` join two"
                );
            else if (theirs.Length > 0 && !columns.TryAdd(column, theirs))
                field.Fail($"the column `{column.Name}` is given twice");
        }

        return columns;
    }

    private static Dictionary<string, bool> ReadOutcomes(Field corrective, Field preventive)
    {
        Dictionary<string, bool> outcomes = [];
        foreach (string word in Texts(corrective, "a word"))
            outcomes[Letters.Fold(word)] = true;
        foreach (string word in Texts(preventive, "a word"))
        {
            if (!outcomes.TryAdd(Letters.Fold(word), false) && outcomes[Letters.Fold(word)])
                preventive.Fail($"{Spelling.Quote(word)} is also given as corrective");
        }

        return outcomes;
    }

    private static CellDate? ReadDate(Field field, DateOrder? order)
    {
        const string Expected = "a date such as 2015-04-06 or 2015-04-06 08:00";
        if (field.Text(Expected) is not { } text)
            return null;
        if (
            CellDate.Parse(text, order) is { } date
            && Enum.GetValues<DateOrder>().Any(each => date.In(order ?? each) is not null)
        )
            return date;
        field.Expected(Expected);
        return null;
    }
}
