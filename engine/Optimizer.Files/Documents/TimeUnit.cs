using Optimizer.Files.Input;
using Optimizer.Files.Output;

namespace Optimizer.Files.Documents;

/// <summary>A unit of time, or any other word such as km, which converts to nothing.</summary>
/// <param name="Hours">Its length, if it is a unit of time.</param>
internal sealed record TimeUnit(string Name, double? Hours = null)
{
    private const int LongestName = 200;

    public static TimeUnit Hour { get; } = new("hour", 1);

    public static TimeUnit Of(string word) =>
        word.TrimEnd('.').ToLowerInvariant() switch
        {
            "s" or "sec" or "second" or "seconds" => new("second", 1.0 / 3600),
            "min" or "mins" or "minute" or "minutes" => new("minute", 1.0 / 60),
            "h" or "hr" or "hrs" or "hour" or "hours" => Hour,
            "d" or "day" or "days" => new("day", 24),
            "w" or "wk" or "week" or "weeks" => new("week", 168),
            "mo" or "month" or "months" => new("month", 730),
            "y" or "yr" or "yrs" or "year" or "years" => new("year", 8760),
            _ => new(word),
        };

    /// <summary>"3 months".</summary>
    public static string Describe(double time, string unit, int digits = 4) =>
        $"{Numbers.Short(time, digits)} {(time == 1 ? unit : Of(unit).Plural)}";

    public static TimeUnit Read(Field field)
    {
        string? word = field.Text("a word such as hour, month or km");
        if (word is { Length: > LongestName })
            field.Fail($"more than the limit of {LongestName} characters");
        return word is { Length: <= LongestName } ? Of(word) : Hour;
    }

    /// <summary>The name as it follows a number: "hours", but "km" as the user wrote it.</summary>
    public string Plural => Hours is not null || Name is "cycle" or "mile" or "start" or "shift" ? Name + "s" : Name;

    /// <summary>How many of this unit make one of the other; null if they do not convert.</summary>
    public double? Per(TimeUnit other) =>
        Name.TrimEnd('s').Equals(other.Name.TrimEnd('s'), StringComparison.OrdinalIgnoreCase) ? 1 : other.Hours / Hours;

    /// <summary>Reads <c>4</c> or <c>3072 h</c> as a number of this unit.</summary>
    public double? ReadTime(Field field, NumberRange range) => ReadQuantity(field, range, isRate: false);

    /// <summary>Reads <c>0.25</c>, <c>0.001/h</c> or <c>2 per year</c> as a number per this unit.</summary>
    public double? ReadRate(Field field, NumberRange range) => ReadQuantity(field, range, isRate: true);

    private double? ReadQuantity(Field field, NumberRange range, bool isRate)
    {
        if (field.Text(range.ToString()) is not { } text)
            return null;

        int end = text.Length;
        while (end > 0 && char.IsLetter(text[end - 1]))
            end--;
        string word = text[end..],
            number = text[..end].TrimEnd();
        if (isRate && word.Length > 0)
            number =
                number.EndsWith('/') ? number[..^1]
                : number.EndsWith(" per", StringComparison.Ordinal) ? number[..^4]
                : "";
        if (NumberText.Parse(number) is not { } value)
            return field.Within(range, null);
        if (word.Length == 0)
            return field.Within(range, value);

        var unit = Of(word);
        if (Per(unit) is { } factor)
            return field.Within(range, factor == 1 ? value : NumberText.Tidy(isRate ? value / factor : value * factor));
        field.Fail(
            unit.Hours is null && Hours is not null
                ? $"the unit {Spelling.Quote(word)} is not known; use s, min, h, day, week, month or year, or set `time_unit` to it"
                : $"{Spelling.Quote(text)} cannot be converted to the time unit {Spelling.Quote(Name)}"
        );
        return null;
    }
}
