namespace Optimizer.Replacement.Policies;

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
    Ranges = Ages | Spares | FailureLimits | ServiceIntervals,
}
