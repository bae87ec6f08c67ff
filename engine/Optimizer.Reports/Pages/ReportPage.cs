using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;

namespace Optimizer.Reports.Pages;

/// <summary>The frame of every report: one file, with its style, scripts and data inside, that may fetch nothing.</summary>
/// <param name="subject">What kind of report it is, shown above the title.</param>
internal sealed class ReportPage(string subject, string title)
{
    public const string FileName = "report.html";
    public const string SharedScriptName = "plotly.js";
    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data: blob:; script-src 'unsafe-inline'";
    private static readonly string[] ChartScript = ["plotly-licence.txt", "plotly-notices.txt", "plotly.js"];
    private readonly List<Html> _sections = [];
    private readonly List<string> _scripts = ["charts.js"];
    private readonly JsonArray _charts = [];
    private readonly JsonObject _data = [];

    /// <summary>Adds a section, unless it has nothing in it.</summary>
    public void Add(string heading, params IEnumerable<Html?> parts)
    {
        if (Html.Of($"{parts}") is var body && body.ToString().Length > 0)
            _sections.Add(Html.Of($"<section><h2>{heading}</h2>{body}</section>\n"));
    }

    /// <summary>Registers a chart and returns its place on the page.</summary>
    public Html Figure(string heading, string caption, Chart chart)
    {
        _charts.Add(chart.ToJson());
        return Html.Of(
            $"<figure><h3>{heading}</h3><figcaption>{caption}</figcaption><div class=\"chart\" data-chart=\"{_charts.Count - 1}\" role=\"img\" aria-label=\"{heading}\"></div></figure>"
        );
    }

    /// <summary>Adds scripts of our own, which find their data as <c>reportData[name]</c>.</summary>
    public void AddScripts(string name, JsonNode data, params string[] assets)
    {
        _data[name] = data;
        _scripts.AddRange(assets);
    }

    /// <summary>The chart script as a file, for reports that lie together to share.</summary>
    public static OutputFile SharedScript() => new(SharedScriptName, stream => CopyAssets(stream, ChartScript));

    /// <param name="sharedScript">The relative address of <see cref="SharedScript"/>; null for a page that stands alone.</param>
    public OutputFile ToFile(string? sharedScript = null) => new(FileName, stream =>
        {
            Write(
                stream,
                Html.Of(
                    $"""
                    <!doctype html>
                    <html lang="en"><head><meta charset="utf-8">
                    <meta http-equiv="Content-Security-Policy" content="{Policy}{(
                        sharedScript is null ? "" : " 'self' file:"
                    )}">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <link rel="icon" href="data:,"><title>{title}: {subject}</title>
                    <style>
                    """
                )
            );
            CopyAssets(stream, "report.css", "diagram.css");
            Write(
                stream,
                Html.Of(
                    $"""
                    </style></head><body><main>
                    <header><p>{subject}</p><h1>{title}</h1></header>
                    {_sections}<footer>Made by Maintenance Optimizer {SavedFormat.ProductVersion}. Charts by plotly.js (MIT licence).</footer></main>

                    """
                )
            );
            if (_charts.Count > 0 || _data.Count > 0)
                WriteScripts(stream, sharedScript);
            stream.Write("</body></html>\n"u8);
        });

    private static void Write(Stream stream, Html html) => stream.Write(Encoding.UTF8.GetBytes(html.ToString()));

    private static void CopyAssets(Stream stream, params IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            using var asset = typeof(ReportPage).Assembly.GetManifestResourceStream(name)!;
            asset.CopyTo(stream);
            stream.WriteByte((byte)'\n');
        }
    }

    private void WriteScripts(Stream stream, string? sharedScript)
    {
        // The default encoder escapes < and &, so no text in the data can end the script element.
        _data["charts"] = _charts;
        stream.Write("<script type=\"application/json\" id=\"report-data\">"u8);
        using (var writer = new Utf8JsonWriter(stream))
            _data.WriteTo(writer);
        Write(
            stream,
            sharedScript is null
                ? Html.Of($"</script>\n<script>")
                : Html.Of($"</script>\n<script src=\"{sharedScript}\">")
        );
        CopyAssets(stream, sharedScript is null ? ChartScript : []);
        stream.Write("</script>\n<script>"u8);
        CopyAssets(stream, _scripts);
        stream.Write("</script>"u8);
    }
}
