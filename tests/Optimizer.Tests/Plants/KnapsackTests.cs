using CsCheck;
using Optimizer.Core.Budgeting;

namespace Optimizer.Tests.Plants;

public class KnapsackTests
{
    private static readonly Gen<Offer[][]> Plants = Gen.Select(Gen.Int[0, 12], Gen.Double[0, 100], (investment, cost) =>
            new Offer(investment * 0.7, cost)
        )
        .Array[1, 6]
        .Select(offers => Offer.Efficient(offers, offer => offer).ToArray())
        .Array[1, 6];

    [Fact]
    public void The_choice_and_the_curve_equal_brute_force()
    {
        int beatsGreedy = 0;
        Property.Holds(
            Gen.Select(Plants, Gen.Double[0, 30]),
            each =>
            {
                var (menus, limit) = each;
                List<Offer> all = [default];
                foreach (var menu in menus)
                    all = [.. all.SelectMany(sum => menu.Select(offer => sum + offer))];
                var knapsack = new Knapsack(menus);

                var allocation = knapsack.Solve(limit);

                Assert.Equal(LeastWithin(all, limit), allocation?.Total.Cost ?? double.PositiveInfinity, 1e-9);
                Assert.All(all.Take(50), sum =>
                    Assert.Equal(LeastWithin(all, sum.Investment), LeastWithin(knapsack.Curve(), sum.Investment), 1e-9)
                );
                if (allocation is null)
                    return;

                Assert.Equal(
                    allocation.Picks.Select((pick, asset) => menus[asset][pick].Cost).Sum(),
                    allocation.Total.Cost,
                    1e-9
                );
                Assert.True(
                    allocation.Total.Investment <= limit + 1e-9 && allocation.LowerBound == allocation.Total.Cost
                );
                beatsGreedy += allocation.Total.Cost < GreedyCost(knapsack, menus, limit) - 1e-9 ? 1 : 0;
            },
            count: 500
        );

        Assert.InRange(beatsGreedy, 10, 500);
    }

    [Fact]
    public void A_thousand_assets_come_within_a_tenth_of_a_percent_of_the_bound()
    {
        var random = new Random(1);
        Offer[][] menus = [.. Enumerable.Range(0, 1000).Select(_ => RandomMenu(random))];
        double limit = menus.Sum(menu => menu[^1].Investment) / 3;

        var allocation = new Knapsack(menus).Solve(limit)!;

        // By duality, each price of money gives a bound.
        double bound = Enumerable
            .Range(0, 400)
            .Select(step => Math.Pow(1.02, step - 300))
            .Max(price =>
                menus.Sum(menu => menu.Min(offer => offer.Cost + (price * offer.Investment))) - (price * limit)
            );
        Assert.InRange(allocation.Total.Cost, bound, 1.001 * bound);
        Assert.InRange(allocation.LowerBound, bound, allocation.Total.Cost);
        Assert.InRange(allocation.Total.Investment, 0, limit);
    }

    private static Offer[] RandomMenu(Random random)
    {
        double price = Math.Exp(5 + (5 * random.NextDouble()));
        double cost = price * (1 + (9 * random.NextDouble()));
        return
        [
            .. Enumerable
                .Range(0, 10)
                .Select(spares => new Offer(spares * price, cost *= 1 - (random.NextDouble() / (2 + spares)))),
        ];
    }

    private static double LeastWithin(List<Offer> sums, double limit) =>
        sums.Where(sum => sum.Investment <= limit + 1e-9)
            .Select(sum => sum.Cost)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    /// <summary>Always takes the affordable change with the best return.</summary>
    private static double GreedyCost(Knapsack knapsack, Offer[][] menus, double limit)
    {
        int[] picks = new int[menus.Length];
        var total = knapsack.Least;
        while (
            knapsack.NextUpgrades(picks).Find(upgrade => total.Investment + upgrade.Change.Investment <= limit)
                is { } next
        )
        {
            picks[next.Asset] = next.To;
            total += next.Change;
        }

        return total.Cost;
    }
}
