namespace Optimizer.Core.Problems;

/// <summary>
/// Judges a problem's policies on common random numbers, so that two differ only through their decisions.
/// </summary>
internal interface ISimulator
{
    /// <summary>Judges a batch of a search's candidates. Every batch meets the same sample.</summary>
    Task<Evaluation[]> EvaluateAsync(Policy[] policies);

    /// <summary>Judges the finalists on a larger sample, independent of the one that picked them.</summary>
    Task<IConfirmingSample> ConfirmAsync(IReadOnlyList<Policy> policies);
}

/// <summary>The figures that are reported, with their standard errors.</summary>
internal interface IConfirmingSample
{
    Evaluation this[Policy policy] { get; }

    /// <summary>The standard error of the difference between two policies, which share their random numbers.</summary>
    double ErrorOfDifference(Policy first, Policy second, Figure figure);
}
