namespace Optimizer.Core.Problems;

/// <summary>A value for every decision variable of a problem. Each problem has a record of its own.</summary>
internal abstract record Policy
{
    /// <summary>The value of a time that never comes.</summary>
    public const double Never = double.PositiveInfinity;
}
