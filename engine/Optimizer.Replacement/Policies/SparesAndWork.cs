using Optimizer.Core.Policies;

namespace Optimizer.Replacement.Policies;

/// <summary>A planned or a corrective replacement, with and without a spare at hand.</summary>
internal sealed record ReplacementWork(Work InStock, Work OutOfStock)
{
    public double CostAt(double stockShare) => InStock.Cost + SurchargeAt(stockShare);

    public double SurchargeAt(double stockShare) => (1 - stockShare) * (OutOfStock.Cost - InStock.Cost);

    public double TimeAt(double stockShare) =>
        OutOfStock.Time.Mean + (stockShare * (InStock.Time.Mean - OutOfStock.Time.Mean));
}

internal enum StockShareRule
{
    /// <summary>The share of all replacements begun within the horizon that find a spare.</summary>
    Demand,

    /// <summary>
    /// Azevedo's (2013) mean over horizons. One without a replacement counts as served, even by an empty store.
    /// </summary>
    Study,
}

internal sealed record SparePrices(
    double UnitPrice,
    double OrderCost = 0,
    StockShareRule StockShare = StockShareRule.Demand
)
{
    public double Of(int spares) => spares == 0 ? 0 : OrderCost + (spares * UnitPrice);
}
