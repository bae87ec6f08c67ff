using System.Text;

namespace Optimizer.Files.Tables;

internal static class Letters
{
    // The command carries no culture data, and string.Normalize cannot be relied on without it.
    private const string Accented =
        "àáâãäåāăąçćĉċčďđèéêëēĕėęěĝğġģĥìíîïĩīįıİĵķĺļľłñńņňòóôõöøōőŕřśŝşšșţťțùúûüũūŭůűųŵýÿŷźżžё";
    private const string Plain =
        "aaaaaaaaacccccddeeeeeeeeegggghiiiiiiiiijkllllnnnnoooooooorrssssstttuuuuuuuuuuwyyyzzzе";

    /// <summary>The text in lower case, without accents, and with single spaces between its words.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char written in text.Trim())
        {
            char letter = char.IsWhiteSpace(written) ? ' ' : char.ToLowerInvariant(Narrow(written));
            if (IsAccent(letter) || (letter == ' ' && folded is [.., ' ']))
                continue;
            folded.Append(!char.IsAscii(letter) && Accented.IndexOf(letter) is >= 0 and var at ? Plain[at] : letter);
        }

        return folded.ToString();
    }

    private static bool IsAccent(char letter) => letter is >= '\u0300' and <= '\u036F';

    /// <summary>East Asian keyboards type full-width forms of ASCII.</summary>
    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;
}
