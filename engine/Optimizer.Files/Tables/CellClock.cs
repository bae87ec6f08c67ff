using System.Globalization;
using System.Text.RegularExpressions;

namespace Optimizer.Files.Tables;

/// <summary>A time of day, and its offset from UTC if it states one.</summary>
internal readonly partial record struct CellClock(TimeSpan Time, TimeSpan? Offset = null)
{
    /// <summary>Reads 16:10, 16:10:05.5, 16h10, 161005 or 4:10 PM, with or without Z or +02:00 after it.</summary>
    public static CellClock? Parse(ReadOnlySpan<char> text)
    {
        if (
            text
            is [>= '0' and <= '1', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9']
                or ['2', >= '0' and <= '3', ':', >= '0' and <= '5', >= '0' and <= '9']
        )
            return new CellClock(
                new TimeSpan(
                    int.Parse(text[..2], CultureInfo.InvariantCulture),
                    int.Parse(text[3..], CultureInfo.InvariantCulture),
                    0
                )
            );
        if (Pattern().Match(text.ToString()) is not { Success: true, Groups: var parts })
            return null;

        double Part(string name) => CellNumber.Parse(parts[name].Value.Replace(',', '.'), '.') ?? 0;
        double hour = Part("hour");
        if (parts["half"].Success)
        {
            if (hour > 12)
                return null;
            hour = (hour % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0);
        }

        var time = TimeSpan.FromMilliseconds(
            Math.Round(((hour * 3600) + (Part("minute") * 60) + Part("second")) * 1000)
        );
        var offset =
            TimeSpan.FromMinutes((Part("hours") * 60) + Part("minutes")) * (parts["sign"].Value is "+" ? 1 : -1);
        return time.TotalDays > 1
            ? null
            : new CellClock(time, parts["zone"].Success || parts["sign"].Success ? offset : null);
    }

    /// <summary>From a spreadsheet's fraction of a day, which is seldom written to better than a second.</summary>
    public static CellClock OfFraction(double days) => new(TimeSpan.FromSeconds(Math.Round(days * 86_400)));

    [GeneratedRegex(
        """
            ^( (?<hour>[0-9]{1,2}) ( [:h](?<minute>[0-5][0-9]) (:(?<second>[0-5][0-9]([.,][0-9]{1,9})?))? (\s?h|min)? | h | (?=\s?[ap]) )
             | (?<hour>[0-9]{2}) (?<minute>[0-5][0-9]) (?<second>[0-5][0-9])? )
            \s? ((?<half>[ap])\.?\s?m\.?)?
            \s? (?<zone>z|utc|gmt)? ((?<sign>[-+−]) (?<hours>[01]?[0-9]) (:?(?<minutes>[0-5][0-9]))?)?$
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
