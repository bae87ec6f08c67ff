using Optimizer.Core.Models;

namespace Optimizer.Fleet.Policies;

/// <summary>The terms on which a fleet's spares are bought and kept, and today's stock.</summary>
/// <param name="Holding">A share of the price per year, on what lies on the shelf.</param>
internal sealed record Store(double UnitPrice, double OrderCost, Duration LeadTime, double Holding)
{
    public const int MaxStock = 100_000;

    public int OnHand { get; init; }

    /// <summary>For each unit on order today, the time until it comes.</summary>
    public ImmutableArray<double> OnOrder { get; init; } = [];

    /// <summary>How long before a planned replacement its part is claimed.</summary>
    public double OrderAhead { get; init; } = LeadTime.Mean;

    /// <summary>
    /// Whether all that is claimed at one instant goes into one order. Otherwise each claim is reviewed alone.
    /// </summary>
    public bool CombinesOrders { get; init; }

    public Emergency? Emergency { get; init; }

    public Overhaul? Overhaul { get; init; }

    /// <summary>What it costs on average to make up for one unit taken from the shelf.</summary>
    public double CostOfUnit =>
        Overhaul is { } overhaul ? overhaul.Cost + (overhaul.Scrap * (UnitPrice - overhaul.Cost)) : UnitPrice;

    /// <summary>How long that takes on average.</summary>
    public double ResupplyTime =>
        Overhaul is { } overhaul
            ? overhaul.Time.Mean + (overhaul.Scrap * (LeadTime.Mean - overhaul.Time.Mean))
            : LeadTime.Mean;
}

/// <summary>Buying one unit outside the store, for a machine that would wait.</summary>
/// <param name="Cost">On top of the price.</param>
internal sealed record Emergency(double Time, double Cost);

/// <summary>A removed unit comes back to the store as new, unless it is scrapped.</summary>
/// <param name="Scrap">The chance of that.</param>
internal sealed record Overhaul(Duration Time, double Cost, double Scrap);
