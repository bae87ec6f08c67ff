using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Which of our columns a row of names holds, and where.</summary>
internal sealed class ColumnMatch
{
    public ColumnMatch(string[] names, RecordSettings settings)
    {
        Headings = Array.ConvertAll(names, Heading.Of);
        foreach (var (column, theirs) in settings.Columns)
        {
            if (
                (
                    Find(theirs)
                    ?? (
                        column.IsMoment && theirs is [var joined] && joined.Split('+') is [_, _] pair
                            ? Find(pair)
                            : null
                    )
                ) is
                { } places
            )
                Found[column] = places;
        }

        // A column that the user gave one meaning does not also keep the meaning of its name.
        int[] taken = [.. Found.Values.SelectMany(places => places)];
        foreach (var column in Column.All.Where(column => !settings.Columns.ContainsKey(column)))
        {
            if (
                column
                    .Names.Select(name => Find(name.Split('+')))
                    .FirstOrDefault(places => places is not null && !places.Any(taken.Contains)) is
                { } places
            )
                Found[column] = places;
        }

        Shape = Array.Find(Shape.All, shape =>
            shape.Required.All(Found.ContainsKey) && settings.Columns.Keys.All(shape.Uses)
        );
    }

    public Heading[] Headings { get; }

    public Dictionary<Column, int[]> Found { get; } = [];

    public Shape? Shape { get; }

    public HeaderMatch Quality => new(Found.Count, Shape is not null);

    private int[]? Find(string[] names)
    {
        int[] places = Array.ConvertAll(names, name => Find(Heading.KeyOf(name)));
        return places.Contains(-1) ? null : places;
    }

    private int Find(string key) =>
        key.Length == 0 ? -1
        : Array.FindIndex(Headings, heading => heading.Key == key) is >= 0 and var place ? place
        : Array.FindIndex(Headings, heading => heading.Stem == key);
}
