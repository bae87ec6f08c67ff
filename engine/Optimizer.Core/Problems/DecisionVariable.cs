namespace Optimizer.Core.Problems;

internal enum VariableKind
{
    /// <summary>A time above zero, or never.</summary>
    Time,

    /// <summary>A whole number.</summary>
    Count,

    /// <summary>One of several names, in no order. Its value is the name's index.</summary>
    Choice,
}

/// <summary>
/// One thing that a policy decides. The search and the front's table know a policy only through these.
/// </summary>
/// <param name="Symbol">Its key in files, and its column.</param>
/// <param name="Of">Reads its value from a policy.</param>
/// <param name="With">Copies a policy with another value.</param>
internal sealed record DecisionVariable(
    string Symbol,
    string Label,
    VariableKind Kind,
    Func<Policy, double> Of,
    Func<Policy, double, Policy> With
)
{
    /// <summary>The least valid count.</summary>
    public int Least { get; init; }

    /// <summary>The greatest valid count.</summary>
    public int Most { get; init; }

    /// <summary>The names of a choice.</summary>
    public string[] Choices { get; init; } = [];

    /// <summary>Whether it enters a limit that is checked before simulating.</summary>
    public bool IsConstrained { get; init; }

    /// <summary>Whether each value needs a sample of its own, so that a search can afford only a few.</summary>
    public bool IsCostlyToVary { get; init; }

    public static DecisionVariable Create<TPolicy>(
        string symbol,
        string label,
        VariableKind kind,
        Func<TPolicy, double> of,
        Func<TPolicy, double, TPolicy> with
    )
        where TPolicy : Policy =>
        new(symbol, label, kind, policy => of((TPolicy)policy), (policy, value) => with((TPolicy)policy, value));
}
