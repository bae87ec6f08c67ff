namespace Optimizer.Core.Policies;

/// <summary>What a scenario leaves for a run to settle. Until then it holds first guesses.</summary>
[Flags]
internal enum Unstated
{
    None = 0,
    Ages = 1,
    Spares = 2,
    FailureLimits = 4,
    ServiceIntervals = 8,
    CoverPlanned = 16,
    MaxEvaluations = 32,
    Lots = 64,
    Ranges = Ages | Spares | FailureLimits | ServiceIntervals | Lots,
}
