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

        string key = KeyOf(text);
        if (
            text is [.., ')' or ']']
            && text.AsSpan().IndexOfAny('(', '[') is > 0 and var open
            && text[(open + 1)..^1].Trim() is var remark
            && !remark.AsSpan().ContainsAny('(', '[')
        )
            return new Heading(
                key,
                KeyOf(text[..open]),
                remark.Split(' ') is [_] or ["in", _] ? UnitOf(remark.Split(' ')[^1], takesAnyWord: true) : null
            );

        string[] words = text.Split([' ', '_', '-', '/', '.'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 1 && UnitOf(words[^1], takesAnyWord: false) is { } unit
            ? new Heading(key, KeyOf(string.Concat(words[..^(words is [_, .., "in", _] ? 2 : 1)])), unit)
            : new Heading(key, key);
    }

    /// <summary>The same for "Time Between", "time_between" and "timeBetween". Separators stay, so a wrong one finds no header.</summary>
    public static string KeyOf(string name) =>
        string.Concat(Letters.Fold(name).Split([' ', '_', '-', '.', '?', ':', '*', '#', '\'']));

    private static TimeUnit? UnitOf(string word, bool takesAnyWord) =>
        word.ToLowerInvariant() switch
        {
            "cycle" or "cycles" => new TimeUnit("cycle"),
            "mile" or "miles" => new TimeUnit("mile"),
            "km" => new TimeUnit("km"),
            _ => TimeUnit.Of(word) is var unit
            && (unit.Hours is not null || (takesAnyWord && word.Length > 0 && word.All(char.IsLetter)))
                ? unit
                : null,
        };
}
