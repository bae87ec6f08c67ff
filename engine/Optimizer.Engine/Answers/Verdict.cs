namespace Optimizer.Engine.Answers;

/// <summary>How a use case ended.</summary>
internal enum Verdict
{
    Done,

    /// <summary>No policy meets the limits.</summary>
    Infeasible,

    /// <summary>The input must be put right.</summary>
    BadInput,

    /// <summary>The input is valid, but something went wrong on the way.</summary>
    Failed,
}
