using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Tells the user which columns of a table were read as what, and which were ignored.</summary>
/// <param name="used">The columns that are read, with their indices in the table.</param>
internal sealed class LayoutNotes(Table table, ColumnMatch match, TableShape shape, Dictionary<Column, int[]> used)
{
    private static readonly string[] CountWords = ["number", "num", "count", "freq", "qty", "units", "items", "quant"];
    private static readonly string[] Cancelled = ["can", "cancelled", "canceled", "cancelada", "cancelado", "dlfl"];

    /// <param name="filters">The columns that only pick rows.</param>
    public void Add(IEnumerable<int> filters)
    {
        string rows = Numbers.Count(table.Rows, "row");
        string columns = string.Join(", ", used.Keys.OrderBy(column => used[column][0]).Select(DescribeUsed));
        table.Notes.Reading.Insert(0, $"Read {rows} as {shape.Description}, from {columns}.");

        var usedIndices = used.Values.SelectMany(indices => indices).Concat(filters);
        int[] ignored = [.. Enumerable.Range(0, table.Names.Length).Except(usedIndices).Where(HasNameOrContent)];
        if (ignored.Length > 0)
            table.Notes.Reading.Insert(1, $"Ignored: {Notes.List(ignored.Select(DescribeIgnored))}.");
        foreach (int index in ignored)
        {
            if (DoubtAbout(index) is { } doubt)
                table.Notes.Warnings.Add($"The column {DescribeIgnored(index)} was ignored{doubt}.");
        }
    }

    private static string IfItIs(string meaning) => $"; if it is {meaning}, say so with the setting `columns`";

    private string QuoteName(int index) => Spelling.Quote(table.Names[index]);

    private string DescribeUsed(Column column)
    {
        int[] indices = used[column];
        string names = string.Join(" + ", indices.Select(QuoteName));
        bool hasOurName = match.Headings[indices[0]].Stem == Heading.KeyOf(column.Name);
        return hasOurName ? names : $"{names} as {column.Name}";
    }

    private string DescribeIgnored(int index) =>
        table.Names[index].Length > 0 ? QuoteName(index) : $"the unnamed column {index + 1}";

    private bool HasNameOrContent(int index) =>
        table.Names[index].Length > 0 || Enumerable.Range(0, table.Rows).Any(row => !table[row, index].IsEmpty);

    /// <summary>Inspected lives tell their survivors by an open end, if they have any.</summary>
    private bool LacksOutcomes =>
        Lacks(Column.Failed) && !match.HasOutcome && match.ValuesOf(Column.Upper) is not { HasBlanks: true };

    private bool Lacks(Column column) => shape.Uses(column) && !used.ContainsKey(column);

    /// <summary>Null unless the column may have been meant to be read.</summary>
    private string? DoubtAbout(int index)
    {
        var values = match.ValuesAt(index);
        if (shape.IsRepairable && values.Words.Overlaps(Cancelled))
            return ", though it marks some rows as cancelled; pick the others with the setting `where`";

        var known = match.Found.FirstOrDefault(found => found.Value.Contains(index)).Key;
        bool onlyNamesParts = known == Column.Unit && !match.ByOwnName.Contains(known);
        if (known is not null && !onlyNamesParts)
            return $", as the table was read as {shape.Description}";

        if (LacksOutcomes && MayBeOutcomes(values))
            return ", and every row taken as a failure" + IfItIs("`failed`, `censored` or `kind`");

        var absentNames = shape.Optional.Where(Lacks).Select(column => column.Name);
        if (Spelling.Nearest(table.Names[index], absentNames) is { } meant)
            return IfItIs($"`{meant}`");
        if (Lacks(Column.Count) && values.AreCounts && NamesCount(match.Headings[index].Key))
            return IfItIs("a `count` of units");
        bool isHistoryOfOne = shape.Kind == TableKind.History && Lacks(Column.Unit);
        return isHistoryOfOne && IsLabelOfFew(values) ? IfItIs("the `unit`") : null;
    }

    private static bool NamesCount(string key)
    {
        bool Has(string word) => key.Contains(word, StringComparison.Ordinal);
        return CountWords.Any(Has) && !Has("serial") && !Has("part");
    }

    private bool IsLabelOfFew(ColumnValues values) => values.Words.Count > 1 && 2 * values.Words.Count <= table.Rows;

    /// <summary>Flags, some known words, or so few distinct values that they may be codes.</summary>
    private bool MayBeOutcomes(ColumnValues values)
    {
        int distinct = values.Words.Count + (values.HasBlanks ? 1 : 0);
        bool mayBeCodes = distinct is 2 or 3 && distinct < table.Rows;
        return mayBeCodes || (distinct > 1 && values.AreFlags) || values.Words.Any(OutcomeWords.IsCensoredWord);
    }
}
