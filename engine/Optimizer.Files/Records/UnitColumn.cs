using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Reads which unit each row is about.</summary>
internal static class UnitColumn
{
    private const string OnlyUnit = "1";

    /// <summary>Without a <c>unit</c> column, all rows are about one unit.</summary>
    public static Labels Read(Table table, Layout layout)
    {
        if (layout[Column.Unit] is not { } column)
            return new Labels([OnlyUnit]);

        var cells = new CategoricalColumn(table, column);
        string[] units = new string[table.Rows];
        for (int row = 0; row < units.Length; row++)
        {
            units[row] = cells.Categories[cells.Codes[row]];
            if (units[row].Length == 0)
                table.Fail(row, column, "names no unit");
        }

        return Labels.Of(units, table.Notes);
    }
}
