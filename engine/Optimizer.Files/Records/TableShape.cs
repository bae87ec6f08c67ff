using Optimizer.Fitting.Observations;
using static Optimizer.Files.Records.Column;

namespace Optimizer.Files.Records;

/// <summary>The columns that make a kind of table.</summary>
internal sealed record TableShape(TableKind Kind, string Description, Column[] Required, Column[] Optional)
{
    /// <summary>A header is of the first shape that it fits.</summary>
    public static readonly TableShape[] All =
    [
        new(TableKind.StopLog, "a stop log", [Start, End, Column.Kind], [Unit, Mode]),
        new(TableKind.InspectedLives, "inspected lives", [Lower, Upper], [Count, Entry, Mode]),
        new(TableKind.History, "a history of times between actions", [TimeBetween], [Unit, Failed, Censored, Mode]),
        new(TableKind.History, "a history in cumulative time", [Unit, Time], [Failed, Censored, Mode]),
        new(TableKind.Lives, "lives", [Time], [Failed, Censored, Count, Entry, Mode]),
    ];

    public bool Uses(Column column) => Required.Contains(column) || Optional.Contains(column);
}
