namespace Optimizer.Contracts;

/// <summary>How a parameter changes with the unit of time.</summary>
public enum Dimension
{
    /// <summary>It does not: a shape or a probability.</summary>
    None,

    /// <summary>A time. Users may write it with a unit, as in <c>3072 h</c>.</summary>
    Time,

    /// <summary>One over a time.</summary>
    Rate,

    /// <summary>The natural logarithm of a time.</summary>
    LogTime,
}
