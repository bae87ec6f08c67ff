using System.Text;
using Optimizer.Files.Documents;

namespace Optimizer.Files.Tables;

/// <summary>What the user says of how a table is written. Whatever is null is found from the file.</summary>
internal sealed record TableFormat(
    string? Sheet,
    Encoding? Encoding,
    char? Separator,
    char? DecimalMark,
    DateOrder? DateOrder
)
{
    public static TableFormat Read(Section section) =>
        new(
            section["sheet"].Text("a sheet's name"),
            ReadEncoding(section["encoding"]),
            ReadSeparator(section["separator"]),
            section["decimal"] switch
            {
                { Node: Scalar { Text: "." or "," } mark } => mark.Text[0],
                var field => field.Word("point", "comma") switch
                {
                    "point" => '.',
                    "comma" => ',',
                    _ => null,
                },
            },
            section["date_order"].Word("dmy", "mdy", "ymd") is { } order
                ? Enum.Parse<DateOrder>(order, ignoreCase: true)
                : null
        );

    /// <summary>How a message names a setting.</summary>
    public static string Option(string key) => $"the setting `{key}`";

    private static Encoding? ReadEncoding(Field field)
    {
        const string Expected = "an encoding such as utf-8, utf-16, windows-1250 or shift_jis";
        if (field.Text(Expected) is not { } name)
            return null;
        try
        {
            var pages = CodePagesEncodingProvider.Instance;
            return int.TryParse(name.AsSpan().TrimStart("cpCP"), out int page) && page > 0
                ? pages.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : pages.GetEncoding(name)
                    ?? Encoding.GetEncoding(name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            field.Expected(Expected);
            return null;
        }
    }

    private static char? ReadSeparator(Field field) =>
        field.Node is Scalar { Text: [var mark] } && !char.IsLetterOrDigit(mark) && mark is not ('"' or '\r' or '\n')
            ? mark
        : field.Node is Scalar { Text: @"\t" } ? '\t'
        : field.Word("comma", "semicolon", "tab", "pipe", "space") switch
        {
            "comma" => ',',
            "semicolon" => ';',
            "tab" => '\t',
            "pipe" => '|',
            "space" => ' ',
            _ => null,
        };
}
