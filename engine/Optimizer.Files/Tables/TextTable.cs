using System.Text;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>Opens CSV and its kin: finds the encoding, and the separator under which the header makes most sense.</summary>
internal static class TextTable
{
    // A header of one column has no separator. Its commas are then decimal marks, so the comma must not come first.
    private const string Separators = ";\t,|";
    private const int SampleLength = 1 << 18;

    public static Table Open(
        byte[] content,
        string source,
        TableFormat format,
        Func<string[], HeaderMatch> judge,
        Notes notes
    )
    {
        char[] text = Decode(content, source, format.Encoding, notes);
        char? declared = TakeDeclaredSeparator(text);
        char separator = format.Separator ?? declared ?? FindSeparator(text, source, judge);
        var grid = DelimitedText.Split(text, separator, source);
        var table = new Table(grid, Header.Find(grid, judge).Row, notes) { IsCommaSeparated = separator == ',' };
        if (table.Names.Length > 1)
            notes.Reading.Add(
                $"Cells are separated by {separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", ' ' => "spaces", _ => $"`{separator}`" }}."
            );
        return table;
    }

    private static char[] Decode(byte[] content, string source, Encoding? given, Notes notes)
    {
        var evident = InputFile.EncodingOf(content);
        bool isMarked = evident is not null && content.AsSpan().StartsWith(evident.Preamble);
        var encoding = isMarked ? evident : given ?? evident;
        if (encoding is null && ReadDamagedUtf8(content) is { } damaged)
        {
            notes.Warnings.Add(
                $"The file was read as UTF-8, though a few of its bytes are not; if letters look wrong, give {TableFormat.Option("encoding")}."
            );
            return damaged;
        }

        if (encoding is null)
            notes.Reading.Add(
                $"The file is not Unicode and was read as Windows-1252; if letters look wrong, give {TableFormat.Option("encoding")}."
            );
        if (encoding is UTF8Encoding && evident is null)
            throw new InputException(
                new Place(source),
                $"the file is not UTF-8; correct {TableFormat.Option("encoding")} or leave it out"
            );

        char[] text = (encoding ?? InputFile.Western).GetChars(content);
        return text.AsSpan().Contains('\0')
            ? throw new InputException(
                new Place(source),
                "this is neither text nor an xlsx workbook; save the table as CSV or xlsx"
            )
            : text;
    }

    /// <summary>Text in a code page seldom makes valid UTF-8 by chance, so mostly valid text is UTF-8 with a stray byte.</summary>
    private static char[]? ReadDamagedUtf8(byte[] content)
    {
        char[] text = Encoding.UTF8.GetChars(content);
        int invalid = text.Count(letter => letter == '\uFFFD'),
            valid = text.Count(letter => !char.IsAscii(letter)) - invalid;
        return (valid > 4L * invalid || text is ['\uFEFF', ..]) && !text.Contains('\0') ? text : null;
    }

    /// <summary>Reads Excel's first line <c>sep=;</c> and blanks it, which keeps the lines' numbers.</summary>
    private static char? TakeDeclaredSeparator(Span<char> text)
    {
        var line = text[..(text.IndexOfAny('\r', '\n') is >= 0 and var end ? end : 0)];
        if (
            ((ReadOnlySpan<char>)line).TrimStart("\uFEFF\"")
            is not ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator and not '"', ..]
        )
            return null;
        line.Fill(' ');
        return separator;
    }

    private static char FindSeparator(char[] text, string source, Func<string[], HeaderMatch> judge)
    {
        var sample = text.AsSpan(0, Math.Min(text.Length, SampleLength));
        (char Separator, Header Header) best = (Separators[0], default);
        foreach (char separator in Separators)
        {
            var header = Header.Find(DelimitedText.Split(sample.ToArray(), separator, source, isSample: true), judge);
            if (header.Rank.CompareTo(best.Header.Rank) > 0)
                best = (separator, header);
        }

        return best.Separator;
    }
}
