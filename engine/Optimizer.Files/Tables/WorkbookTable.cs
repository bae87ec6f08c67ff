using System.Globalization;
using System.Text;
using ExcelDataReader;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>Opens the named sheet of an xlsx workbook, or else the one that holds a table.</summary>
internal static class WorkbookTable
{
    private static readonly DateTime FirstDayOf1904System = new(1904, 1, 1);

    public static Table Open(byte[] content, string source, string? wantedSheet, HeaderMatcher matchHeader)
    {
        var sheets = ReadSheets(content, source, wantedSheet)
            .ConvertAll(sheet => (sheet.Name, sheet.Grid, Header: Header.Find(sheet.Grid, matchHeader)));
        var withTables = sheets.FindAll(sheet => sheet.Header.Match.IsComplete);
        if (withTables.Count > 1)
        {
            string names = Notes.List(withTables.Select(sheet => Spelling.Quote(sheet.Name)));
            throw new InputException(
                new Place(source),
                $"the sheets {names} each hold a table; choose one with the setting `sheet`"
            );
        }

        var best = sheets.MaxBy(sheet => sheet.Header.Rank);
        var notes = new Notes();
        notes.Reading.Add($"The sheet {Spelling.Quote(best.Name)} was read.");
        return new Table(best.Grid, best.Header.Row, notes);
    }

    /// <summary>Reads the wanted sheet, or without one every visible sheet.</summary>
    private static List<(string Name, Grid Grid)> ReadSheets(byte[] content, string source, string? wanted)
    {
        var place = new Place(source);
        List<(string, Grid)> sheets = [];
        List<string> allNames = [];
        try
        {
            WorkbookSize.Check(content, place);
            using var reader = CreateReader(content);
            long cells = 0;
            do
            {
                string name = reader.Name.Trim();
                allNames.Add(name);
                bool isWanted = wanted is null
                    ? reader.VisibleState == "visible"
                    : Letters.Fold(name) == Letters.Fold(wanted);
                if (!isWanted)
                    continue;

                if (reader.FieldCount > TableLimits.Columns)
                    throw TableLimits.Exceeded(place, TableLimits.Columns, "columns");
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                if (cells > TableLimits.Cells)
                    throw TableLimits.Exceeded(place, TableLimits.Cells, "cells");
                sheets.Add((name, ReadSheet(reader, source)));
            } while (reader.NextResult());
        }
        catch (Exception exception) when (exception is not InputException)
        {
            // A damaged workbook surfaces as almost any exception of the zip, XML and Excel readers.
            throw new InputException(
                place,
                "the file is damaged or is not an xlsx workbook; save the table again as xlsx or CSV"
            );
        }

        if (sheets.Count > 0)
            return sheets;
        if (wanted is null)
            throw new InputException(place, "every sheet is hidden; name one with the setting `sheet`");
        throw new InputException(
            place,
            $"there is no sheet {Spelling.Quote(wanted)}; {Spelling.Hint(wanted, allNames)}"
        );
    }

    private static IExcelDataReader CreateReader(byte[] content)
    {
        // ExcelDataReader cannot start without this process-wide registration: the constructor of its configuration
        // looks up Windows-1252 before another encoding can be set, although xlsx never needs it. Registering only adds
        // code pages to those that the process knows, and doing it again changes nothing.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
    }

    private static Grid ReadSheet(IExcelDataReader reader, string source)
    {
        var grid = new Grid(source, []);
        for (int line = 1; reader.Read(); line++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                object? value = reader.GetValue(column);
                string? text = reader.GetCellError(column) is { } error ? $"#{error}!" : TextOf(value);
                grid.AddCell(text, isStoredNumber: value is double or int);
            }

            grid.EndRow(line);
        }

        return grid;
    }

    private static string? TextOf(object? value)
    {
        if (value is not DateTime moment)
            return Convert.ToString(value, CultureInfo.InvariantCulture);

        // A time of day alone is a moment of the calendar's first day, in either of Excel's date systems.
        bool isTimeOfDay = moment.Year < 1900 || moment.Date == FirstDayOf1904System;
        string format = isTimeOfDay ? "HH:mm:ss.FFF" : "yyyy-MM-dd HH:mm:ss.FFF";
        return moment.ToString(format, CultureInfo.InvariantCulture);
    }
}
