using System.IO.Compression;
using System.Security;

namespace Optimizer.Tests.Records;

/// <summary>Writes the least that makes an xlsx file, with typed cells.</summary>
internal static class Workbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // A cell's style is an index into these: general, date with time, and time of day.
    private const string Styles = $"""
        <styleSheet {Main}><cellXfs>
        <xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/><xf numFmtId='20' applyNumberFormat='1'/>
        </cellXfs></styleSheet>
        """;

    public static byte[] Of(params (string Name, object[][] Rows)[] sheets)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            Add(archive, "xl/workbook.xml", SheetList(sheets.Select(sheet => sheet.Name)));
            Add(archive, "xl/_rels/workbook.xml.rels", Relationships(sheets.Length));
            Add(archive, "xl/styles.xml", Styles);
            foreach (var (i, sheet) in sheets.Index())
                Add(archive, $"xl/worksheets/{i}.xml", Worksheet(sheet.Rows));
        }

        return content.ToArray();
    }

    private static void Add(ZipArchive archive, string path, string xml)
    {
        using var writer = new StreamWriter(archive.CreateEntry(path).Open());
        writer.Write(xml);
    }

    private static string SheetList(IEnumerable<string> names)
    {
        var sheets = names.Select((name, i) => $"<sheet name='{name}' sheetId='{i + 1}' r:id='s{i}'/>");
        return $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(sheets)}</sheets></workbook>";
    }

    private static string Relationships(int sheetCount)
    {
        var sheets = Enumerable
            .Range(0, sheetCount)
            .Select(i => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/{i}.xml'/>");
        return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(sheets)
            + $"<Relationship Id='styles' Type='{Relations}/styles' Target='styles.xml'/></Relationships>";
    }

    private static string Worksheet(object[][] rows)
    {
        var rowElements = rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>");
        return $"<worksheet {Main}><sheetData>{string.Concat(rowElements)}</sheetData></worksheet>";
    }

    private static string Cell(object value) =>
        value switch
        {
            DateTime date => FormattableString.Invariant($"<c s='1'><v>{date.ToOADate()}</v></c>"),
            TimeSpan time => FormattableString.Invariant($"<c s='2'><v>{time.TotalDays}</v></c>"),
            DivideByZeroException => "<c t='e'><v>#DIV/0!</v></c>",
            string text => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            _ => FormattableString.Invariant($"<c><v>{value}</v></c>"),
        };
}
