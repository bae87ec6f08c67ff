using System.Text.Json.Nodes;
using Optimizer.Files.Batches;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Reports.Pages;
using Optimizer.Reports.Policies;

namespace Optimizer.Reports.Batches;

/// <summary>A batch's recommendations side by side: as a table, as JSON, and as a page that links the reports.</summary>
internal sealed class BatchSummary(IReadOnlyList<BatchItem> items, IReadOnlyList<BatchEntry> entries)
{
    public const string TableName = "summary.csv";
    public const string PageName = "index.html";
    private static readonly string[] NumberColumns =
    [
        "T",
        "y",
        "m",
        "P",
        "cost_rate",
        "failures",
        "residual_life",
        "availability",
        "investment",
        "cost_rate_se",
        "availability_se",
    ];
    private static readonly string[] Columns =
    [
        "name",
        "status",
        .. NumberColumns[..4],
        "option",
        .. NumberColumns[4..],
        "time_unit",
        "advice",
        "message",
        "source",
        "folder",
    ];

    public static string[] FileNames => [ReportPage.SharedScriptName, PageName, TableName];

    /// <summary>"48 done, 2 invalid".</summary>
    public string Counts =>
        string.Join(
            ", ",
            entries
                .GroupBy(entry => entry.Status)
                .OrderBy(same => same.Key)
                .Select(same => $"{Numbers.Short(same.Count())} {Json.Key(same.Key)}")
        );

    private IEnumerable<Row> Rows => items.Zip(entries, (item, entry) => new Row(item, entry));

    public List<OutputFile> Files() =>
        [
            .. Rows.Any(row => row.HasReport) ? [ReportPage.SharedScript()] : Array.Empty<OutputFile>(),
            Page().ToFile() with
            {
                Name = PageName,
            },
            new(
                TableName,
                Csv.ToBytes([Columns, .. Rows.Select(row => Columns.Select(column => Csv.Text(row[column])))])
            ),
        ];

    public JsonObject ToJson()
    {
        var json = SavedFormat.Start("batch", []);
        json["scenarios"] = Json.Array(Rows, row => Json.Object(
                Columns,
                column => column,
                column =>
                    row[column] is not { Length: > 0 } text ? null
                    : NumberColumns.Contains(column) && NumberText.Parse(text) is { } number ? number
                    : text
            ));
        return json;
    }

    private static Html Line(Row row) =>
        Html.Of(
            $"""
            <tr><td class="text"><a href="{row["folder"]}/{(
                row.HasReport ? ReportPage.FileName : RunRecord.FrontFile
            )}">{row["name"]}</a></td><td class="text wide">{row["advice"]}</td>
            <td>{Numbers.Short(row.Number("cost_rate"))} per {row["time_unit"]}</td><td>{Numbers.Percent(
                row.Number("availability"),
                2
            )}</td><td>{Numbers.Short(row.Number("investment"))}</td></tr>
            """
        );

    private ReportPage Page()
    {
        var page = new ReportPage("Batch", Numbers.Count(items.Count, "scenario"));
        page.Add(
            "Without a recommendation",
            Html.Notes(
                Rows.Where(row => !row.IsDone).Select(row => $"{row["name"]} ({row["status"]}): {row["message"]}")
            )
        );
        page.Add(
            "Recommendations",
            Html.Aside($"{Counts}. {TableName} has every figure."),
            Html.Of(
                $"""
                <div class="scrolls"><table><thead><tr><th class="text">Scenario</th><th class="text">Advice</th><th>Cost</th><th>Availability</th><th>Investment</th></tr></thead>
                <tbody>{Rows.Where(row => row.IsDone).Select(Line)}</tbody></table></div>
                """
            )
        );
        return page;
    }

    private sealed class Row(BatchItem item, BatchEntry entry)
    {
        public bool IsDone => entry.Status == BatchStatus.Done;

        public bool HasReport => entry.Outputs.Contains(ReportPage.FileName);

        public string this[string column] =>
            column switch
            {
                "status" => Json.Key(entry.Status),
                "source" => item.Path,
                "folder" => item.Folder,
                _ => entry.Cells.GetValueOrDefault(column, ""),
            };

        public double Number(string column) => NumberText.Parse(this[column]) ?? double.NaN;
    }
}
