using System.Globalization;
using System.Text;
using ExcelDataReader;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>Opens the named sheet of an xlsx workbook, or else the one that holds a table.</summary>
internal static class WorkbookTable
{
    public static Table Open(
        byte[] content,
        string source,
        string? wanted,
        Func<string[], HeaderMatch> judge,
        Notes notes
    )
    {
        var sheets = ReadSheets(content, source, wanted)
            .ConvertAll(sheet => (sheet.Name, sheet.Grid, Header: Header.Find(sheet.Grid, judge)));
        string[] tables =
        [
            .. sheets.Where(sheet => sheet.Header.Match.IsComplete).Select(sheet => Spelling.Quote(sheet.Name)),
        ];
        if (tables.Length > 1)
            throw new InputException(
                new Place(source),
                $"the sheets {Notes.List(tables)} each hold a table; choose one with {TableFormat.Option("sheet")}"
            );

        var (name, grid, header) = sheets.MaxBy(sheet => sheet.Header.Rank);
        notes.Reading.Add($"The sheet {Spelling.Quote(name)} was read.");
        return new Table(grid, header.Row, notes);
    }

    private static List<(string Name, Grid Grid)> ReadSheets(byte[] content, string source, string? wanted)
    {
        List<(string, Grid)> sheets = [];
        List<string> names = [];
        try
        {
            WorkbookSize.Check(content, new Place(source));
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
            long cells = 0;
            do
            {
                names.Add(reader.Name.Trim());
                if (wanted is null ? reader.VisibleState == "visible" : Letters.Fold(names[^1]) == Letters.Fold(wanted))
                    sheets.Add((names[^1], ReadSheet(reader, source, ref cells)));
            } while (reader.NextResult());
        }
        catch (Exception exception) when (exception is not InputException)
        {
            // A damaged workbook surfaces as almost any exception of the zip, XML and Excel readers.
            throw new InputException(
                new Place(source),
                "the file is damaged or is not an xlsx workbook; save the table again as xlsx or CSV"
            );
        }

        return sheets.Count > 0
            ? sheets
            : throw new InputException(
                new Place(source),
                wanted is null
                    ? $"every sheet is hidden; name one with {TableFormat.Option("sheet")}"
                    : $"there is no sheet {Spelling.Quote(wanted)}; {Spelling.Hint(wanted, names)}"
            );
    }

    private static Grid ReadSheet(IExcelDataReader reader, string source, ref long cells)
    {
        if (reader.FieldCount > TableLimits.Columns)
            throw TableLimits.Exceeded(new Place(source), TableLimits.Columns, "columns");
        if ((cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > TableLimits.Cells)
            throw TableLimits.Exceeded(new Place(source), TableLimits.Cells, "cells");

        var grid = new Grid(source, []);
        for (int line = 1; reader.Read(); line++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                object? value = reader.GetValue(column);
                grid.AddCell(
                    reader.GetCellError(column) is { } error ? $"#{error}!" : TextOf(value),
                    value is double or int
                );
            }

            grid.EndRow(line);
        }

        return grid;
    }

    private static string? TextOf(object? value) =>
        value switch
        {
            // A time of day alone is a moment of the calendar's first day, in either of Excel's date systems.
            DateTime time when time.Year < 1900 || time.Date == new DateTime(1904, 1, 1) => time.ToString(
                "HH:mm:ss.FFF",
                CultureInfo.InvariantCulture
            ),
            DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
