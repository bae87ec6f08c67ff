using Optimizer.Core.Models;

namespace Optimizer.Core.Policies;

/// <summary>The values searched where a scenario names none.</summary>
internal static class DefaultRanges
{
    public const int FailureLimit = 10;
    private const int MostSpares = 50;

    /// <summary>Enough spares to replace the unit at a quarter of its life, within the budget.</summary>
    public static int Spares(ImmutableArray<FailureMode> modes, double horizon, SparePrices prices, double? budget)
    {
        double useful = Math.Ceiling(4 * horizon * FailureMode.RoughRate(modes)) + 2;
        double affordable =
            budget is null || prices.UnitPrice == 0
                ? useful
                : Math.Floor(((budget.Value - prices.OrderCost) / prices.UnitPrice) + 1e-9);
        return (int)Math.Clamp(Math.Min(useful, affordable), 0, budget is null ? MostSpares : 4 * MostSpares);
    }

    /// <summary>Round intervals from a tenth to four times the first life, and never.</summary>
    public static double[] ServiceIntervals(ImmutableArray<FailureMode> modes) =>
        RoundTimes(0.1 / FailureMode.RoughRate(modes), 4 / FailureMode.RoughRate(modes), digits => digits < 300 ? 50
            : digits < 600 ? 100
            : 200);

    /// <summary>Round ages, from one that almost no unit fails before to one that almost no cycle reaches, and never.</summary>
    /// <param name="fine">Steps of about 2% where the other variables leave room for them; otherwise about 7%.</param>
    public static double[] ReplacementAges(IEnumerable<FailureMode> modes, int failureLimit, bool fine)
    {
        var model = modes.Select(mode => new FailureModel(mode.Model)).MinBy(each => each.MeanLife)!;
        double mean = model.MeanLife;
        double lowest = Math.Clamp(model.TimeToFailure(0, 1e-4), mean / 100, mean / 5);
        double highest = Math.Min(model.TimeToFailure(0, 7), 20 * mean) + ((failureLimit - 1) * mean);
        return RoundTimes(lowest, highest, digits => digits < 200 ? (fine ? 2 : 10)
            : digits < 500 ? (fine ? 5 : 20)
            : (fine ? 10 : 50));
    }

    /// <param name="step">From one time's three leading digits to the next one's.</param>
    private static double[] RoundTimes(double lowest, double highest, Func<int, int> step)
    {
        if (!(lowest > 1e-100 && highest < 1e100))
            throw new LimitExceededException(
                "failure",
                "the mean life is too extreme to compute with; check the parameters and their units"
            );

        List<double> ages = [];
        for (int decade = (int)Math.Floor(Math.Log10(lowest)); Math.Pow(10, decade) <= highest; decade++)
        {
            for (int digits = 100; digits < 1000; digits += step(digits))
                ages.Add(decade >= 2 ? digits * Math.Pow(10, decade - 2) : digits / Math.Pow(10, 2 - decade));
        }

        return [.. ages.Where(age => age >= lowest && age <= highest), Policy.Never];
    }
}
