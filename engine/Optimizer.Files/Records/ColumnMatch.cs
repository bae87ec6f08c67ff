using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Which of our columns a row of names holds, and where.</summary>
internal sealed class ColumnMatch
{
    private const int NotFound = -1;

    public ColumnMatch(string[] names, RecordSettings settings)
    {
        Headings = Array.ConvertAll(names, Heading.Of);
        foreach (var (column, givenNames) in settings.Columns)
        {
            if (FindByGivenNames(column, givenNames) is { } indices)
                Found[column] = indices;
        }

        // A column that the user gave one meaning does not also keep the meaning of its name.
        int[] taken = [.. Found.Values.SelectMany(indices => indices)];
        foreach (var column in Column.All)
        {
            if (!settings.Columns.ContainsKey(column) && FindByOwnNames(column, taken) is { } indices)
                Found[column] = indices;
        }

        Shape = FittingShapes.FirstOrDefault(shape => settings.Columns.Keys.All(shape.Uses));
    }

    public Heading[] Headings { get; }

    /// <summary>Each column's index in the table. A moment may have two: its date's and its time of day's.</summary>
    public Dictionary<Column, int[]> Found { get; } = [];

    /// <summary>The shapes whose required columns are all there.</summary>
    public IEnumerable<TableShape> FittingShapes =>
        TableShape.All.Where(shape => shape.Required.All(Found.ContainsKey));

    /// <summary>The first fitting shape that has a use for every column that the user named.</summary>
    public TableShape? Shape { get; }

    public HeaderMatch Quality => new(Found.Count, IsComplete: Shape is not null);

    private int[]? FindByGivenNames(Column column, string[] givenNames)
    {
        if (FindAll(givenNames) is { } indices)
            return indices;
        if (!column.IsMoment || givenNames is not [string joined])
            return null;

        string[] dateAndTime = joined.Split(Column.Joiner);
        return dateAndTime.Length == 2 ? FindAll(dateAndTime) : null;
    }

    private int[]? FindByOwnNames(Column column, int[] taken)
    {
        foreach (string name in column.Names)
        {
            int[]? indices = FindAll(name.Split(Column.Joiner));
            if (indices is not null && !indices.Any(taken.Contains))
                return indices;
        }

        return null;
    }

    private int[]? FindAll(string[] names)
    {
        int[] indices = Array.ConvertAll(names, IndexOf);
        return indices.Contains(NotFound) ? null : indices;
    }

    private int IndexOf(string name)
    {
        string key = Heading.KeyOf(name);
        if (key.Length == 0)
            return NotFound;

        int exact = Array.FindIndex(Headings, heading => heading.Key == key);
        return exact != NotFound ? exact : Array.FindIndex(Headings, heading => heading.Stem == key);
    }
}
