using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Tells the user which columns of a table were read as what, and which were ignored.</summary>
/// <param name="used">The columns that are read, with their indices in the table.</param>
internal sealed class LayoutNotes(Table table, ColumnMatch match, TableShape shape, Dictionary<Column, int[]> used)
{
    public void Add()
    {
        string rows = Numbers.Count(table.Rows, "row");
        string columns = string.Join(", ", used.Keys.OrderBy(column => used[column][0]).Select(DescribeUsed));
        table.Notes.Reading.Insert(0, $"Read {rows} as {shape.Description}, from {columns}.");

        var usedIndices = used.Values.SelectMany(indices => indices);
        int[] ignored = [.. Enumerable.Range(0, table.Names.Length).Except(usedIndices).Where(HasNameOrContent)];
        if (ignored.Length > 0)
            table.Notes.Reading.Add($"Ignored: {Notes.List(ignored.Select(DescribeIgnored))}.");
        foreach (int index in ignored)
            WarnIfMeantToBeRead(index);
    }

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

    private void WarnIfMeantToBeRead(int index)
    {
        string ignored = $"The column {QuoteName(index)} was ignored";
        bool hasKnownName = match.Found.Values.Any(indices => indices.Contains(index));
        if (hasKnownName)
        {
            table.Notes.Warnings.Add($"{ignored}, as the table was read as {shape.Description}.");
            return;
        }

        var absentNames = shape.Optional.Where(column => !used.ContainsKey(column)).Select(column => column.Name);
        if (Spelling.Nearest(table.Names[index], absentNames) is { } meant)
            table.Notes.Warnings.Add($"{ignored}; if it is `{meant}`, say so with the setting `columns`.");
    }
}
