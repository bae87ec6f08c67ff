namespace Optimizer.Files.Tables;

/// <summary>The ways in which tables write that a cell has no value.</summary>
internal static class Blanks
{
    // Minitab writes *, JMP and SAS a full stop, and SAP a date of zeros.
    private static readonly string[] Words = ["-", "*", ".", "na", "n/a", "nan", "null", "none", "00.00.0000"];

    public static bool IsBlank(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return true;
        foreach (string word in Words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}
