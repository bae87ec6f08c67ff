namespace Optimizer.Core.Policies;

/// <summary>A policy's figures, indexed like <see cref="Figure.All"/>.</summary>
/// <param name="Errors">Their standard errors; null for the search's own sample, which is never reported.</param>
internal sealed record Evaluation(
    Policy Policy,
    double[] Values,
    double[]? Errors = null,
    EvaluationDetail? Detail = null
)
{
    /// <summary>Standard errors to either side that make a 95% interval.</summary>
    public const double ErrorsFor95 = 1.96;

    /// <summary>Null without a posterior.</summary>
    public Spread? Spread { get; init; }

    public double this[Figure figure] => Values[figure.Index];

    public double ErrorOf(Figure figure) => Errors?[figure.Index] ?? 0;
}

internal enum CostPart
{
    Repairs,
    Servicing,
    PlannedReplacements,
    CorrectiveReplacements,

    /// <summary>What replacements cost beyond their in-stock price.</summary>
    OutOfStock,
}

/// <param name="PlannedShare">The share of cycles that reach T.</param>
/// <param name="CostParts">Indexed by <see cref="CostPart"/>; they add up to the cost rate.</param>
/// <param name="SavingErrors">For each baseline, the standard error of the difference in cost rate.</param>
internal sealed record EvaluationDetail(double PlannedShare, double[] CostParts, double[] SavingErrors)
{
    public const int Parts = (int)CostPart.OutOfStock + 1;
}
