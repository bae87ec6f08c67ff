using System.Globalization;
using System.Net;

namespace Optimizer.Reports.Pages;

/// <summary>Markup that is safe to write. Text can only become markup by being escaped here.</summary>
internal sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty { get; } = new("");

    /// <summary>The template's own text is markup. What fills its holes is escaped, unless it is already <see cref="Html"/>.</summary>
    public static Html Of(FormattableString template) =>
        new(
            string.Format(
                CultureInfo.InvariantCulture,
                template.Format,
                Array.ConvertAll(template.GetArguments(), hole => (object?)(
                        hole switch
                        {
                            null => "",
                            Html html => html._markup,
                            IEnumerable<Html?> parts => string.Concat(parts),
                            _ => WebUtility.HtmlEncode(Convert.ToString(hole, CultureInfo.InvariantCulture)),
                        }
                    ))
            )
        );

    public static Html Paragraph(string text) => Of($"<p>{text}</p>");

    public static Html Aside(string text) => Of($"<p class=\"aside\">{text}</p>");

    /// <summary>What the reader must not miss.</summary>
    public static Html Notes(IEnumerable<string> texts) =>
        texts.Select(text => Of($"<li>{text}</li>")).ToList() is { Count: > 0 } items
            ? Of($"<ul class=\"notes\">{items}</ul>")
            : Empty;

    public static Html Tile(string label, string value, string caption = "") =>
        Of($"<div class=\"tile\"><span>{label}</span><strong>{value}</strong><span>{caption}</span></div>");

    public static Html Tiles(params IEnumerable<Html?> tiles) => Of($"<div class=\"tiles\">{tiles}</div>");

    /// <summary>Side by side where there is room.</summary>
    public static Html Grid(params IEnumerable<Html?> cells) => Of($"<div class=\"grid\">{cells}</div>");

    /// <summary>The first row is the header.</summary>
    /// <param name="textColumns">How many leading columns hold words; the rest hold numbers and align right.</param>
    public static Html Table(IEnumerable<string[]> rows, int textColumns = 1, bool stressesFirst = false)
    {
        var lines = rows.Select(
                (row, i) =>
                    Of(
                        $"<tr class=\"{(stressesFirst && i == 1 ? "stressed" : "")}\">{row.Select((cell, column) =>
            Of($"<{(i == 0 ? "th" : "td")} class=\"{(column < textColumns ? "text" : "")}\">{cell}</{(i == 0 ? "th" : "td")}>"))}</tr>"
                    )
            )
            .ToList();
        return Of(
            $"<div class=\"scrolls\"><table><thead>{lines[0]}</thead><tbody>{lines.Skip(1)}</tbody></table></div>"
        );
    }

    /// <summary>Rows of a label and its value.</summary>
    public static Html Facts(IEnumerable<string[]> rows) =>
        rows.Select(row => Of($"<dt>{row[0]}</dt><dd>{row[1]}</dd>")).ToList() is { Count: > 0 } facts
            ? Of($"<dl>{facts}</dl>")
            : Empty;

    public override string ToString() => _markup;
}
