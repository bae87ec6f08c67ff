namespace Optimizer.Files.Records;

/// <summary>A column that is read, and the names it goes by.</summary>
internal sealed class Column(string name, params string[] aliases)
{
    /// <summary>Joins the names of a date's column and its time of day's, as in <c>Date+Time</c>.</summary>
    public const char Joiner = '+';

    public static readonly Column Time = new("time", "age", "life", "lifetime", "time_to_failure", "ttf");
    public static readonly Column TimeBetween = new("time_between", "time_between_failures", "tbf");
    public static readonly Column Failed = new("failed", "event", "failure", "status");
    public static readonly Column Censored = new("censored", "suspended");
    public static readonly Column Count = new("count", "quantity", "qty");
    public static readonly Column Entry = new("entry");
    public static readonly Column Lower = new("lower");
    public static readonly Column Upper = new("upper");
    public static readonly Column Unit = new("unit", "system");
    public static readonly Column Start = new("start", "start_date+start_time", "start_date", "start_time");
    public static readonly Column End = new("end", "end_date+end_time", "end_date", "end_time");
    public static readonly Column Kind = new("kind");
    public static readonly Column Mode = new("mode", "failure_mode");

    public static readonly Column[] All =
    [
        Time,
        TimeBetween,
        Failed,
        Censored,
        Count,
        Entry,
        Lower,
        Upper,
        Unit,
        Start,
        End,
        Kind,
        Mode,
    ];

    public string Name => name;

    /// <summary>In order of preference.</summary>
    public string[] Names { get; } = [name, .. aliases];

    /// <summary>Whether it holds dates.</summary>
    public bool IsMoment => this == Start || this == End;

    /// <summary>Whether it holds lengths of time.</summary>
    public bool IsTime => this == Time || this == TimeBetween || this == Entry || this == Lower || this == Upper;

    public static Column? Called(string name) =>
        Array.Find(All, column => column.Names.Any(each => Heading.KeyOf(each) == Heading.KeyOf(name)));
}
