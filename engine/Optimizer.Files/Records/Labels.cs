using Optimizer.Files.Input;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>The unit or the mode of each row, as an index into names that are in ordinal order.</summary>
internal sealed class Labels(string[] names, int[]? indices = null)
{
    /// <summary>The mode of a row that belongs to every mode.</summary>
    public const int Every = -1;
    private const string OtherMode = "other";

    public string[] Names => names;

    public int this[int row] => indices is null ? 0 : indices[row];

    public static Labels Whole { get; } = new([RecordGroup.Whole]);

    public static Labels Units(Table table, Layout layout)
    {
        if (layout[Column.Unit] is not { } column)
            return new Labels(["1"]);

        var cells = new WordColumn(table, column);
        string?[] units = new string?[table.Rows];
        for (int row = 0; row < units.Length; row++)
        {
            if ((units[row] = cells.Words[cells.Codes[row]]) is "")
                table.Fail(row, column, "names no unit");
        }

        return Index(units, table.Notes);
    }

    /// <summary><see cref="Whole"/> if no row names a mode.</summary>
    public static Labels Modes(Table table, Layout layout, RecordSettings settings, bool[] failed)
    {
        if (layout[Column.Mode] is not { } column)
            return Whole;

        var cells = new WordColumn(table, column);
        var modeOfWord = cells.Words.ConvertAll(word =>
            word.Length == 0 ? null
            : settings.Modes.Count == 0 ? word
            : ByKeyword(word, settings)
        );
        bool isStopLog = layout.Shape.TableKind == TableKind.StopLog;
        string?[] modes = new string?[table.Rows];
        List<int> unsorted = [];
        for (int row = 0; row < modes.Length; row++)
        {
            modes[row] = failed[row] || !isStopLog ? modeOfWord[cells.Codes[row]] : null;
            if (modes[row] is null && failed[row])
            {
                modes[row] = OtherMode;
                unsorted.Add(table.Line(row));
            }
        }

        var labels = Index(modes, table.Notes);
        if (labels.Names.Length == 0 || cells.Words is [""])
            return Whole;
        if (labels.Names.Length > RecordLimits.Modes)
            throw TableLimits.Exceeded(
                table.Place,
                RecordLimits.Modes,
                "modes; sort descriptions into modes with the setting `modes`"
            );
        if (labels.Names.Contains(RecordGroup.Whole, StringComparer.OrdinalIgnoreCase))
            throw new InputException(
                table.Place,
                $"a mode cannot be called `{RecordGroup.Whole}`, which names all failures together; rename it"
            );

        table.Notes.Warn(
            unsorted,
            $"{(settings.Modes.Count == 0 ? "no mode is given" : "no keyword of the setting `modes` matches")}, so the mode is `{OtherMode}`"
        );
        foreach (
            var (name, _) in settings.Modes.Where(mode =>
                !labels.Names.Contains(mode.Name, StringComparer.OrdinalIgnoreCase)
            )
        )
            table.Notes.Warnings.Add($"No row falls to the mode {Spelling.Quote(name)}.");
        return labels;
    }

    private static string? ByKeyword(string text, RecordSettings settings)
    {
        string folded = Letters.Fold(text);
        return settings
            .Modes.FirstOrDefault(mode =>
                mode.Keywords.Any(keyword => folded.Contains(keyword, StringComparison.Ordinal))
            )
            .Name;
    }

    private static string KeyOf(string name) => Letters.Fold(name).TrimEnd('.');

    /// <summary>Of the spellings of one name the commonest is kept, whatever the order of the rows.</summary>
    private static Labels Index(string?[] written, Notes notes)
    {
        string[][] spellings =
        [
            .. written
                .OfType<string>()
                .CountBy(name => name)
                .GroupBy(each => KeyOf(each.Key))
                .Select(alike =>
                    alike
                        .OrderByDescending(each => each.Value)
                        .ThenBy(each => each.Key, StringComparer.Ordinal)
                        .Select(each => each.Key)
                        .ToArray()
                )
                .OrderBy(alike => alike[0], StringComparer.Ordinal),
        ];
        string[] merged =
        [
            .. spellings.SelectMany(alike =>
                alike
                    .Where(name => !name.Equals(alike[0], StringComparison.OrdinalIgnoreCase))
                    .Select(name => $"{Spelling.Quote(name)} as {Spelling.Quote(alike[0])}")
            ),
        ];
        if (merged.Length > 0)
            notes.Warnings.Add(
                $"Names that differ only in accents, spacing or a full stop were taken as one: {Notes.List(merged)}."
            );
        var indexOf = spellings.SelectMany((alike, index) => alike.Select(name => (name, index))).ToDictionary();
        return new Labels(
            Array.ConvertAll(spellings, alike => alike[0]),
            Array.ConvertAll(written, name => name is null ? Every : indexOf[name])
        );
    }
}
