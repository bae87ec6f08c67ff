namespace Optimizer.Reports.Text;

/// <summary>Plain columns and paragraphs, which survive being piped or pasted.</summary>
internal static class TextLayout
{
    private const int Width = 100;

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

        return cells.Select(row =>
            (
                "  "
                + string.Join(
                    "  ",
                    row.Select((cell, i) => i < textColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))
                )
            ).TrimEnd()
        );
    }

    public static IEnumerable<string> Paragraph(string text, string lead = "")
    {
        string line = lead;
        foreach (string word in text.Split(' '))
        {
            if (line.Length > lead.Length && line.Length + word.Length >= Width)
            {
                yield return line;
                line = new string(' ', lead.Length);
            }

            line += line.Length > lead.Length ? " " + word : word;
        }

        yield return line;
    }
}
