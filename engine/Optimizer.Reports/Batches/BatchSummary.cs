using System.Text.Json.Nodes;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Reports.Pages;
using Optimizer.Reports.Policies;

namespace Optimizer.Reports.Batches;

/// <summary>
/// A batch's recommendations side by side: as a table, as JSON, and as a page that links the reports.
/// </summary>
internal sealed class BatchSummary(IReadOnlyList<BatchRow> rows)
{
    public const string TableName = "summary.csv";
    public const string PageName = "index.html";
    private static readonly string[] DecisionColumns = ["T", "y", "m", "P"];
    private static readonly string[] FigureColumns =
    [
        "cost_rate",
        "failures",
        "residual_life",
        "availability",
        "investment",
        "cost_rate_se",
        "availability_se",
    ];

    // These come last, so that the columns before them keep their places.
    private static readonly string[] FleetColumns = ["Q", "fill_rate", "order_now"];

    private static readonly string[] Columns =
    [
        "name",
        "status",
        .. DecisionColumns,
        "option",
        .. FigureColumns,
        "time_unit",
        "advice",
        "message",
        "source",
        "folder",
        .. FleetColumns,
    ];

    public static string[] FileNames => [ReportPage.SharedScriptName, PageName, TableName];

    /// <summary>"50 scenarios: 48 done, 2 invalid. 3 run now."</summary>
    public string Headline(int runNow) =>
        $"{Numbers.Count(rows.Count, "scenario")}: {Counts()}. {Numbers.Short(runNow)} run now.";

    public List<OutputFile> Files()
    {
        List<OutputFile> files = [];
        if (rows.Any(row => row.HasReport))
            files.Add(ReportPage.SharedScript());
        files.Add(Page().ToFile() with { Name = PageName });
        files.Add(new OutputFile(TableName, Csv.ToBytes([Columns, .. rows.Select(CsvCells)])));
        return files;
    }

    public JsonObject ToJson()
    {
        var json = SavedFormat.Start("batch", []);
        json["scenarios"] = Json.Array(rows, JsonCells);
        return json;
    }

    private static IEnumerable<string> CsvCells(BatchRow row) => Columns.Select(column => Csv.Text(row[column]));

    private static JsonObject JsonCells(BatchRow row) =>
        Json.Object(Columns, column => column, column => JsonCell(column, row[column]));

    private static JsonNode? JsonCell(string column, string text)
    {
        if (text.Length == 0)
            return null;

        bool holdsNumbers =
            DecisionColumns.Contains(column) || FigureColumns.Contains(column) || FleetColumns.Contains(column);
        return holdsNumbers && NumberText.Parse(text) is { } number ? number : text;
    }

    private static Html Line(BatchRow row)
    {
        string link = $"{row["folder"]}/{(row.HasReport ? ReportPage.FileName : RunRecord.FrontFile)}";
        string cost = $"{Numbers.Short(row.Number("cost_rate"))} per {row["time_unit"]}";
        string availability = Numbers.Percent(row.Number("availability"), 2);
        string investment = Numbers.Short(row.Number("investment"));
        return Html.Of(
            $"""
            <tr><td class="text"><a href="{link}">{row["name"]}</a></td><td class="text wide">{row["advice"]}</td>
            <td>{cost}</td><td>{availability}</td><td>{investment}</td></tr>
            """
        );
    }

    private string Counts()
    {
        var counts = rows.CountBy(row => row.Entry.Status).OrderBy(count => count.Key);
        return string.Join(", ", counts.Select(count => $"{Numbers.Short(count.Value)} {Json.Key(count.Key)}"));
    }

    private ReportPage Page()
    {
        var page = new ReportPage("Batch", Numbers.Count(rows.Count, "scenario"));
        var notes = rows.Where(row => !row.IsDone).Select(row => $"{row["name"]} ({row["status"]}): {row["message"]}");
        page.Add("Without a recommendation", Html.Notes(notes));

        var wordHeadings = Html.Of($"""<th class="text">Scenario</th><th class="text">Advice</th>""");
        var figureHeadings = Html.Of($"<th>Cost</th><th>Availability</th><th>Investment</th>");
        var table = Html.Of(
            $"""
            <div class="scrolls"><table><thead><tr>{wordHeadings}{figureHeadings}</tr></thead>
            <tbody>{rows.Where(row => row.IsDone).Select(Line)}</tbody></table></div>
            """
        );
        page.Add("Recommendations", Html.Aside($"{Counts()}. {TableName} has every figure."), table);
        return page;
    }
}
