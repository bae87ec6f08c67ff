namespace Optimizer.Core.Advising;

/// <summary>The cost rate at each y of a store, with the chosen policy's other decisions.</summary>
internal sealed record StockCurve(double[] Levels, double[] CostRates);

/// <summary>
/// The cost rate at each T searched, even one that a limit rules out, for one m and the chosen policy's other
/// decisions.
/// </summary>
internal sealed record CostCurve(int FailureLimit, double[] Ages, double[] CostRates);

/// <summary>The cost rate at each m searched, with the chosen policy's other decisions.</summary>
internal sealed record FailureCurve(double[] FailureLimits, double[] CostRates);

/// <summary>The chance that a horizon needs more replacements than there are spares.</summary>
internal sealed record StockOut(int Spares, double Chance);

/// <summary>A closer look at the chosen policy.</summary>
/// <param name="Replacements">
/// The chance of 0, 1, 2 ... replacements within the horizon; empty without a horizon.
/// </param>
internal sealed record PolicyAnalysis(
    double[] Replacements,
    IReadOnlyList<StockOut> StockOuts,
    IReadOnlyList<CostCurve> Curves,
    FailureCurve? FailureCurve,
    IReadOnlyList<InputEffect> Effects
)
{
    /// <summary>Null without a store.</summary>
    public StockCurve? StockCurve { get; init; }
}
