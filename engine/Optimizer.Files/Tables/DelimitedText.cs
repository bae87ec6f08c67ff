using System.Runtime.CompilerServices;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>
/// Splits text into cells. A quote counts only at the start of a cell, so that the inch mark in <c>3" valve</c> does
/// not swallow the rows after it.
/// </summary>
internal static class DelimitedText
{
    /// <summary>Takes the quotes out in place, so the text can be split only once.</summary>
    /// <param name="isSample">Whether only the first rows are wanted, and faults in them are to be passed over.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Grid Split(char[] text, char separator, string source, bool isSample = false)
    {
        var grid = isSample ? new Grid(source, text) : SizedGrid(text, separator, source);
        int at = 0,
            line = 1,
            rowLine = 1;
        while (!isSample || grid.Rows < TableLimits.HeaderRows)
        {
            while (at < text.Length && text[at] is ' ' or '\uFEFF')
                at++;

            // Spreadsheets keep a cell as text when it is written ="007".
            if (at + 1 < text.Length && text[at] == '=' && text[at + 1] == '"')
                at++;
            int start = at,
                end = at;
            if (at < text.Length && text[at] == '"')
            {
                (at, end, line) = Unquote(text, at, line)
                    ?? (
                        isSample
                            ? (text.Length, start, line)
                            : throw new InputException(
                                new Place(source, rowLine),
                                "a quote opens a cell here and is never closed"
                            )
                    );
            }

            for (
                char letter;
                at < text.Length && (letter = text[at]) != separator && letter is not ('\n' or '\r');
                at++
            )
                text[end++] = letter;
            grid.AddCell(start, end);
            if (at < text.Length && text[at] == separator)
            {
                at++;
                continue;
            }

            grid.EndRow(rowLine);
            if (at == text.Length)
                break;
            at += text[at] == '\r' && at + 1 < text.Length && text[at + 1] == '\n' ? 2 : 1;
            rowLine = ++line;
        }

        return grid;
    }

    private static Grid SizedGrid(char[] text, char separator, string source)
    {
        var all = (ReadOnlySpan<char>)text;
        int lines = all.Count(all.Contains('\n') ? '\n' : '\r') + 1;
        return new Grid(
            source,
            text,
            Math.Min(lines, TableLimits.Rows),
            Math.Min(lines + all.Count(separator), TableLimits.Cells)
        );
    }

    /// <returns>Where reading goes on, where the content now ends, and the line; null if the quote is never closed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int At, int End, int Line)? Unquote(char[] text, int start, int line)
    {
        for (int at = start + 1, end = start; at < text.Length; at++)
        {
            char letter = text[at],
                next = at + 1 < text.Length ? text[at + 1] : '\0';
            if (letter == '"')
            {
                at++;
                if (next != '"')
                    return (at, end, line);
            }
            else if (letter == '\n' || (letter == '\r' && next != '\n'))
            {
                line++;
            }

            text[end++] = letter;
        }

        return null;
    }
}
