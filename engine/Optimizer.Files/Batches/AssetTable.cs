using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Batches;

/// <summary>Reads a table with a row for each asset. Its columns are a name and keys of the template; an empty cell keeps the template's value.</summary>
internal static class AssetTable
{
    private const int MaxCells = 2_000_000;

    public static List<BatchItem> Read(string path, string template, TableFormat format, Action<string> warn)
    {
        var table = Table.Open(InputFile.ReadBytes(path, TableLimits.Megabytes), path, format, Judge);
        var problems = table.Notes.Problems;
        int nameColumn = Array.FindIndex(table.Names, IsName);
        if (nameColumn < 0 || table.Rows is 0 or > ScenarioPaths.MaxItems)
        {
            throw new InputException(
                table.HeaderPlace,
                nameColumn < 0
                    ? "there is no `name` column; the others are keys of the scenario, such as failure.life.scale"
                    : FormattableString.Invariant($"give from 1 to {ScenarioPaths.MaxItems:N0} assets below the header")
            );
        }

        int[] keyColumns =
        [
            .. Enumerable
                .Range(0, table.Names.Length)
                .Where(column => column != nameColumn && table.Names[column].Length > 0),
        ];
        if ((long)table.Rows * keyColumns.Length > MaxCells)
            throw TableLimits.Exceeded(table.Place, MaxCells, "cells");
        foreach (var twice in keyColumns.GroupBy(column => table.Names[column]).Where(same => same.Count() > 1))
            problems.Add(table.HeaderPlace, $"the column {Spelling.Quote(twice.Key)} is repeated");
        table.CheckWidths();
        char mark = new NumberColumns(table, keyColumns, format.DecimalMark).Mark;

        List<BatchItem> items = [];
        Dictionary<string, int> occurrences = [];
        for (int row = 0; row < table.Rows; row++)
        {
            var (place, name) = (new Place(path, table.Line(row)), table[row, nameColumn].ToString());
            if (name.Length == 0)
                table.Fail(row, nameColumn, "names no asset");
            var overrides = keyColumns
                .Where(column => !table[row, column].IsEmpty)
                .Select(column => new Override(
                    KeyOf(table.Names[column]),
                    Value(
                        table[row, column].ToString(),
                        table.IsStoredNumber(row, column) ? '.' : mark,
                        place,
                        problems
                    )
                ));
            items.Add(
                BatchItem.OfAsset(
                    template,
                    name,
                    occurrences[name] = occurrences.GetValueOrDefault(name) + 1,
                    [new("name", new Scalar(place, name)), .. overrides]
                )
            );
        }

        problems.ThrowIfAny();
        table.Notes.Warnings.ForEach(warning => warn($"{path}: {warning}"));
        return items;
    }

    private static bool IsName(string heading) => Letters.Fold(heading) is "name" or "asset";

    private static HeaderMatch Judge(string[] headings) =>
        new(headings.Count(heading => IsName(heading) || heading.Contains('.')), headings.Any(IsName));

    /// <summary>A capitalised heading is the same key. Only T, P and the user's own names are not lower case.</summary>
    private static string KeyOf(string heading)
    {
        if (!char.IsUpper(heading[0]))
            return heading;
        string[] parts = heading.Split('.'),
            lower = heading.ToLowerInvariant().Split('.');
        bool hasCase = heading.Any(char.IsLower);
        return string.Join(
            '.',
            parts.Select(
                (part, i) =>
                    part is "T" or "P" || (hasCase && i > 0 && lower[i - 1] is "modes" or "repair_options")
                        ? part
                        : lower[i]
            )
        );
    }

    /// <summary>A number in the table's own spelling, perhaps with a unit; a list or mapping in YAML; or else plain text.</summary>
    private static Node Value(string cell, char mark, Place place, Problems problems)
    {
        if (cell is ['[' or '{', ..])
            return YamlLoader.LoadValue(cell, place, problems);
        int unit = cell.Length;
        while (unit > 0 && (char.IsLetter(cell[unit - 1]) || cell[unit - 1] is '%' or '/' or ' '))
            unit--;
        return new Scalar(
            place,
            CellNumber.Parse(cell.AsSpan(0, unit), mark) is { } number
                ? FormattableString.Invariant($"{number:R}{cell[unit..]}")
                : cell
        );
    }
}
