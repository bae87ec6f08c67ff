using System.IO.Compression;
using System.Security;

namespace Optimizer.Tests.Records;

/// <summary>Writes the least that makes an xlsx file, with typed cells.</summary>
internal static class Workbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, object[][] Rows)[] sheets)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path).Open());
                writer.Write(xml);
            }

            Add(
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>"))}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + string.Concat(
                        sheets.Select(
                            (_, i) =>
                                $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/{i}.xml'/>"
                        )
                    )
                    + $"<Relationship Id='styles' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/><xf numFmtId='20' applyNumberFormat='1'/></cellXfs></styleSheet>"
            );
            foreach (var (i, sheet) in sheets.Index())
                Add(
                    $"xl/worksheets/{i}.xml",
                    $"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"))}</sheetData></worksheet>"
                );
        }

        return content.ToArray();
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
