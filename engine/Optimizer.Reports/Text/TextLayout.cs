namespace Optimizer.Reports.Text;

/// <summary>Plain columns and paragraphs, which survive being piped or pasted.</summary>
internal static class TextLayout
{
    private const int Width = 100;
    private const string Gap = "  ";

    /// <param name="textColumns">How many leading columns hold words; the rest hold numbers and align right.</param>
    public static IEnumerable<string> Table(IEnumerable<string[]> rows, int textColumns = 1)
    {
        string[][] cells = [.. rows];
        int[] widths = new int[cells[0].Length];
        foreach (string[] row in cells)
        {
            for (int i = 0; i < row.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
        }

        return cells.Select(row => AlignRow(row, widths, textColumns));
    }

    /// <param name="lead">Starts the first line; the others are indented by its length.</param>
    public static IEnumerable<string> Paragraph(string text, string lead = "")
    {
        string indent = new(' ', lead.Length);
        string line = lead;
        foreach (string word in text.Split(' '))
        {
            if (line.Length == lead.Length)
            {
                line += word;
            }
            else if (line.Length + word.Length < Width)
            {
                line += " " + word;
            }
            else
            {
                yield return line;
                line = indent + word;
            }
        }

        yield return line;
    }

    private static string AlignRow(string[] row, int[] widths, int textColumns)
    {
        var padded = row.Select((cell, i) => i < textColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]));
        string line = Gap + string.Join(Gap, padded);
        return line.TrimEnd();
    }
}
