namespace Optimizer.Files.Input;

/// <summary>Words for messages about a name that is not known.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;
    private const int MostListed = 20;

    public static string Quote(string text) =>
        text.Length <= LongestQuote ? $"`{text}`" : $"`{text[..LongestQuote]}...`";

    /// <summary>"did you mean `shape`?", or else the valid words.</summary>
    public static string Hint(string given, IEnumerable<string> valid)
    {
        string[] words = [.. valid];
        return Nearest(given, words) is { } nearest ? $"did you mean {Quote(nearest)}?"
            : words.Length == 0 ? "there are none to choose from"
            : $"choose from {string.Join(", ", words.Take(MostListed))}{(words.Length > MostListed ? " and others" : "")}";
    }

    public static string? Nearest(string given, IEnumerable<string> valid)
    {
        string? nearest = null;
        int least =
            given.Length < 3 ? 1
            : given.Length < 5 ? 2
            : 3;
        foreach (
            string word in valid.Where(word => Math.Abs(word.Length - given.Length) < 3 && word.Length <= LongestQuote)
        )
        {
            int distance = Distance(given.ToLowerInvariant(), word.ToLowerInvariant());
            if (distance < least)
                (nearest, least) = (word, distance);
        }

        return nearest;
    }

    /// <summary>Edits from one word to the other, a swap of neighbours counting as one.</summary>
    private static int Distance(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[from.Length, to.Length];
    }
}
