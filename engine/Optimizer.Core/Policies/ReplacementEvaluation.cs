using Optimizer.Core.Problems;

namespace Optimizer.Core.Policies;

/// <summary>A confirmed policy's figures, with what lies behind them.</summary>
internal sealed record ReplacementEvaluation : Evaluation
{
    public ReplacementEvaluation(ReplacementPolicy policy, double[] values, EvaluationDetail detail)
        : base(policy, values) => Detail = detail;

    public override ReplacementPolicy Policy => (ReplacementPolicy)base.Policy;

    public EvaluationDetail Detail { get; init; }
}

internal enum CostPart
{
    Repairs,
    Servicing,
    PlannedReplacements,
    CorrectiveReplacements,

    /// <summary>What replacements cost beyond their in-stock price.</summary>
    OutOfStock,
    LostProduction,

    // Only a fleet has the rest.
    Parts,
    Orders,
    Holding,

    /// <summary>What units bought outside the store cost on top of their price.</summary>
    Emergencies,
    Overhauls,
}

/// <param name="PlannedShare">The share of cycles that reach T.</param>
/// <param name="CostParts">Indexed by <see cref="CostPart"/>; they add up to the cost rate.</param>
/// <param name="SavingErrors">For each baseline, the standard error of the difference in cost rate.</param>
internal sealed record EvaluationDetail(double PlannedShare, double[] CostParts, double[] SavingErrors)
{
    public const int Parts = (int)CostPart.Overhauls + 1;

    /// <summary>What happens in a smaller share of cycles or replacements than this in effect never happens.</summary>
    public const double Negligible = 0.01;

    /// <summary>The mean age at replacement. A result of the first release lacks it.</summary>
    public double? MeanAge { get; init; }

    /// <summary>For each baseline, the limits of that difference; null without a posterior.</summary>
    public Interval[]? SavingLimits { get; init; }
}
