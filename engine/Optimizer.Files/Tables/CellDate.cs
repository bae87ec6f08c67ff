using System.Globalization;

namespace Optimizer.Files.Tables;

internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>A date as it was written: three numbers, whose order may still have to be settled.</summary>
/// <param name="Evident">The order, if the spelling shows it.</param>
internal readonly record struct CellDate(
    int First,
    int Second,
    int Third,
    DateOrder? Evident,
    CellClock Clock = default
)
{
    // Serial numbers for 1954 to 2119. Others are more likely hours than dates.
    private const int FirstSerial = 20_000;
    private const int LastSerial = 80_000;
    private const int LongestDate = 80;

    /// <summary>Whether a spreadsheet's count of days stood in the cell.</summary>
    public bool IsSerial { get; private init; }

    /// <param name="given">The user's order. Only with ymd does 15-Apr-10 begin with the year.</param>
    public static CellDate? Parse(ReadOnlySpan<char> text, DateOrder? given = null)
    {
        text = text.TrimStart('\'');
        if (text.Length > LongestDate)
            return null;
        if (CellNumber.Parse(text, text.Contains(',') ? ',' : '.') is >= FirstSerial and <= LastSerial and var serial)
        {
            var day = DateTime.FromOADate(Math.Floor(serial));
            return new CellDate(day.Year, day.Month, day.Day, DateOrder.Ymd, CellClock.OfFraction(serial % 1))
            {
                IsSerial = true,
            };
        }

        Span<int> parts = stackalloc int[3];
        int at = 0,
            count = 0,
            namedMonth = -1;
        while (count < 3 && at < text.Length)
        {
            var token = NextToken(text, ref at);
            if (token.Length == 8 && count == 0 && int.TryParse(token, CultureInfo.InvariantCulture, out int compact))
                (parts[0], parts[1], parts[2], count) = (compact / 10_000, compact / 100 % 100, compact % 100, 3);
            else if (token.Length is 1 or 2 or 4 && int.TryParse(token, CultureInfo.InvariantCulture, out int number))
                parts[count++] = number;
            else if (namedMonth < 0 && DateWords.Month(token) is { } month)
                parts[namedMonth = count++] = month;
            else if (!DateWords.IsFiller(token))
                return null;
        }

        if (count < 3 || namedMonth == 2 || ClockAfter(text[at..]) is not { } clock)
            return null;
        DateOrder? evident =
            namedMonth == 0 ? DateOrder.Mdy
            : parts[0] > 99 ? DateOrder.Ymd
            : namedMonth < 0 ? null
            : given == DateOrder.Ymd && parts[2] <= 99 ? DateOrder.Ymd
            : DateOrder.Dmy;
        return new CellDate(parts[0], parts[1], parts[2], evident, clock);
    }

    /// <summary>The time on the local clock; null if there is no such day. Years 70 to 99 are 1970 to 1999.</summary>
    public DateTime? In(DateOrder order)
    {
        var (year, month, day) = (Evident ?? order) switch
        {
            DateOrder.Dmy => (Third, Second, First),
            DateOrder.Mdy => (Third, First, Second),
            _ => (First, Second, Third),
        };
        year +=
            year < 70 ? 2000
            : year < 100 ? 1900
            : 0;
        return
            year is >= 1900 and < 2200
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day) + Clock.Time
            : null;
    }

    /// <summary>The next run of digits or of letters.</summary>
    private static ReadOnlySpan<char> NextToken(ReadOnlySpan<char> text, ref int at)
    {
        while (at < text.Length && (text[at] is '/' or '-' or '.' or ',' or '_' or '–' || char.IsWhiteSpace(text[at])))
            at++;
        int start = at;
        if (at < text.Length)
            at++;
        while (
            at < text.Length && (char.IsAsciiDigit(text[start]) ? char.IsAsciiDigit(text[at]) : char.IsLetter(text[at]))
        )
            at++;
        return text[start..at];
    }

    private static CellClock? ClockAfter(ReadOnlySpan<char> rest)
    {
        if (rest is [':', ..])
            return null;
        for (int at = 0; ; )
        {
            var token = NextToken(rest, ref at);
            if (token is [>= '0' and <= '9', ..])
                return CellClock.Parse(rest[(at - token.Length)..]);
            if (token.IsEmpty || !DateWords.IsFiller(token))
                return token.IsEmpty ? default(CellClock) : null;
        }
    }
}
