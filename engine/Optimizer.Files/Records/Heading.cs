using Optimizer.Files.Documents;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>A header's cell, reduced to what identifies it.</summary>
/// <param name="Stem">The key without a remark in brackets or a unit, as in "time (h)" and "time_days".</param>
internal sealed record Heading(string Key, string Stem, TimeUnit? Unit = null)
{
    private const int LongestName = 200;

    public static Heading Of(string text)
    {
        if (text.Length > LongestName)
            return new Heading("", "");

        return WithRemark(text) ?? WithUnitAtEnd(text) ?? new Heading(KeyOf(text), KeyOf(text));
    }

    /// <summary>
    /// The same for "Time Between", "time_between" and "timeBetween". A table's separators stay, so that a wrong one
    /// finds no header.
    /// </summary>
    public static string KeyOf(string name) =>
        string.Concat(Letters.Fold(name).Split([' ', '_', '-', '.', '?', ':', '*', '#', '\'']));

    /// <summary>Reads "time (h)", "time [in cycles]" or "time (since the overhaul)".</summary>
    private static Heading? WithRemark(string text)
    {
        int open = text.AsSpan().IndexOfAny('(', '[');
        if (open <= 0 || text is not [.., ')' or ']'])
            return null;

        string remark = text[(open + 1)..^1].Trim();
        if (remark.AsSpan().ContainsAny('(', '['))
            return null;

        string[] words = remark.Split(' ');
        bool mayNameUnit = words is [_] or ["in", _];
        var unit = mayNameUnit ? KnownUnit(words[^1]) ?? UsersUnit(words[^1]) : null;
        return new Heading(KeyOf(text), KeyOf(text[..open]), unit);
    }

    /// <summary>Reads "time_days" or "time in hours".</summary>
    private static Heading? WithUnitAtEnd(string text)
    {
        string[] words = text.Split([' ', '_', '-', '/', '.'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2 || KnownUnit(words[^1]) is not { } unit)
            return null;

        string[] stemWords = words is [_, .., "in", _] ? words[..^2] : words[..^1];
        return new Heading(KeyOf(text), KeyOf(string.Concat(stemWords)), unit);
    }

    private static TimeUnit? KnownUnit(string word) =>
        word.ToLowerInvariant() switch
        {
            "cycle" or "cycles" => new TimeUnit("cycle"),
            "mile" or "miles" => new TimeUnit("mile"),
            "km" => new TimeUnit("km"),
            _ => TimeUnit.Of(word) is { Hours: not null } unitOfTime ? unitOfTime : null,
        };

    private static TimeUnit? UsersUnit(string word) =>
        word.Length > 0 && word.All(char.IsLetter) ? new TimeUnit(word) : null;
}
