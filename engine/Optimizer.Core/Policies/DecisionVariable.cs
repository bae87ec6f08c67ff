namespace Optimizer.Core.Policies;

internal enum VariableKind
{
    /// <summary>A time above zero, or never.</summary>
    Time,

    /// <summary>A whole number.</summary>
    Count,

    /// <summary>One of several names, in no order. Its value is the name's place.</summary>
    Choice,
}

/// <summary>One thing a policy decides. The search, the files and the reports know a policy only through these.</summary>
/// <param name="Symbol">Its key in files and its column.</param>
internal sealed record DecisionVariable(
    string Symbol,
    string Label,
    VariableKind Kind,
    Func<Policy, double> Of,
    Func<Policy, double, Policy> With
)
{
    public static DecisionVariable ReplacementAge { get; } =
        new(
            "T",
            "Replacement age",
            VariableKind.Time,
            p => p.ReplacementAge,
            (p, value) => p with { ReplacementAge = value }
        )
        {
            IsConstrained = true,
        };

    public static DecisionVariable Spares { get; } =
        new("y", "Spares", VariableKind.Count, p => p.Spares, (p, value) => p with { Spares = (int)value })
        {
            Most = 10_000,
            IsConstrained = true,
        };

    public static DecisionVariable FailureLimit { get; } =
        new(
            "m",
            "Replace at failure",
            VariableKind.Count,
            p => p.FailureLimit,
            (p, value) => p with { FailureLimit = (int)value }
        )
        {
            Least = 1,
            Most = 200,
        };

    public static DecisionVariable ServiceInterval { get; } =
        new(
            "P",
            "Service interval",
            VariableKind.Time,
            p => p.ServiceInterval,
            (p, value) => p with { ServiceInterval = value }
        );

    /// <summary>The least valid count.</summary>
    public int Least { get; private init; }

    /// <summary>The greatest valid count.</summary>
    public int Most { get; private init; }

    /// <summary>The names of a choice.</summary>
    public string[] Choices { get; private init; } = [];

    /// <summary>Whether it enters a limit that is checked before simulating.</summary>
    public bool IsConstrained { get; private init; }

    public static DecisionVariable RepairOption(string[] names) =>
        new(
            "option",
            "Repair option",
            VariableKind.Choice,
            p => p.RepairOption,
            (p, value) => p with { RepairOption = (int)value }
        )
        {
            Choices = names,
            IsConstrained = true,
        };
}
