namespace Optimizer.Core.Budgeting;

/// <summary>What a policy, or one policy for each of many assets, needs and costs.</summary>
/// <param name="Cost">Per year.</param>
internal readonly record struct Offer(double Investment, double Cost)
{
    public static Offer operator +(Offer first, Offer second) =>
        new(first.Investment + second.Investment, first.Cost + second.Cost);

    public static Offer operator -(Offer first, Offer second) =>
        new(first.Investment - second.Investment, first.Cost - second.Cost);

    /// <summary>Those that no other matches in both, by rising investment. Of equals, the first.</summary>
    public static List<T> Efficient<T>(IEnumerable<T> items, Func<T, Offer> offerOf)
    {
        List<T> efficient = [];
        foreach (var item in items.OrderBy(each => offerOf(each).Investment).ThenBy(each => offerOf(each).Cost))
        {
            if (efficient.Count == 0 || offerOf(item).Cost < offerOf(efficient[^1]).Cost)
                efficient.Add(item);
        }

        return efficient;
    }
}

/// <summary>Moving one asset to an offer of more investment.</summary>
/// <param name="Change">Its cost is negative.</param>
internal sealed record Upgrade(int Asset, int To, Offer Change)
{
    /// <summary>The yearly saving for each unit of money invested.</summary>
    public double Return => -Change.Cost / Change.Investment;
}

/// <param name="Picks">For each asset, the index of its offer.</param>
/// <param name="LowerBound">
/// No choice within the limit costs less. It equals the total where that is proven best.
/// </param>
internal sealed record Allocation(int[] Picks, Offer Total, double LowerBound);
