using Optimizer.Core.Models;
using Optimizer.Core.Problems;

namespace Optimizer.Replacement.Policies;

/// <summary>The values searched where a scenario names none.</summary>
internal static class DefaultRanges
{
    public const int FailureLimit = 10;
    private const int MostSparesWithoutBudget = 50;
    private const int MostSpares = 200;

    /// <summary>Enough spares to replace the unit at a quarter of its life, within the budget.</summary>
    public static int Spares(ImmutableArray<FailureMode> modes, double horizon, SparePrices prices, double? budget)
    {
        double useful = Math.Ceiling(4 * horizon * FailureMode.RoughRate(modes)) + 2;
        if (budget is null)
            return (int)Math.Min(useful, MostSparesWithoutBudget);

        double forUnits = budget.Value - prices.OrderCost;
        double affordable = prices.UnitPrice == 0 ? useful : Math.Floor((forUnits / prices.UnitPrice) + 1e-9);
        return (int)Math.Clamp(Math.Min(useful, affordable), 0, MostSpares);
    }

    /// <summary>Round intervals from a tenth to four times the first life, and never.</summary>
    public static double[] ServiceIntervals(ImmutableArray<FailureMode> modes)
    {
        double rate = FailureMode.RoughRate(modes);
        return [.. RoundTimes.Coarse.Between(0.1 / rate, 4 / rate), Policy.Never];
    }

    /// <summary>Round ages, from one that almost no unit fails before to one that almost no cycle reaches, and never.</summary>
    /// <param name="fine">Whether the other variables leave room for small steps.</param>
    public static double[] ReplacementAges(IEnumerable<FailureMode> modes, int failureLimit, bool fine)
    {
        var model = modes.Select(mode => new FailureModel(mode.Model)).MinBy(each => each.MeanLife)!;
        double mean = model.MeanLife;
        double lowest = Math.Clamp(model.TimeToFailure(0, 1e-4), mean / 100, mean / 5);
        double longestFirstLife = Math.Min(model.TimeToFailure(0, 7), 20 * mean);
        double highest = longestFirstLife + ((failureLimit - 1) * mean);
        var ladder = fine ? RoundTimes.Fine : RoundTimes.Medium;
        return [.. ladder.Between(lowest, highest), Policy.Never];
    }
}
