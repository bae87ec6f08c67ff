namespace Optimizer.Core.Budgeting;

/// <summary>
/// The multiple-choice knapsack problem: one offer for each asset, at the least cost within a total investment. The
/// linear relaxation gives a start and a price for money. Dynamic programming then tries every change that this price
/// does not rule out, as in Pisinger's algorithm (1995).
/// </summary>
internal sealed class Knapsack
{
    // Beyond this many partial choices only the most promising are kept, and the result has a bound and no proof.
    private const int MostStates = 3000;
    private const int MostExactPoints = 2000;

    // 3 × 0.1 must fit a limit of 0.3.
    private const double Rounding = 1 + 1e-12;

    private readonly IReadOnlyList<Offer[]> _menus;

    // The steps along each menu's convex hull, the best return first.
    private readonly List<Upgrade> _steps;

    /// <param name="menus">Each is <see cref="Offer.Efficient"/>, and not empty.</param>
    public Knapsack(IReadOnlyList<Offer[]> menus)
    {
        _menus = menus;
        _steps = [.. Enumerable.Range(0, menus.Count).SelectMany(HullOf).OrderByDescending(step => step.Return)];
        Least = TotalOf(new int[menus.Count]);
    }

    /// <summary>With every asset at its least investment.</summary>
    public Offer Least { get; }

    /// <summary>Null if the limit is below the least investment.</summary>
    public Allocation? Solve(double limit)
    {
        limit *= Rounding;
        if (Least.Investment > limit)
            return null;

        int[] picks = new int[_menus.Count];
        var total = Least;
        foreach (var step in _steps)
        {
            if (total.Investment + step.Change.Investment > limit)
                return Improve(picks, limit - total.Investment, price: step.Return);
            picks[step.Asset] = step.To;
            total += step.Change;
        }

        total = TotalOf(picks);
        return new Allocation(picks, total, total.Cost);
    }

    /// <summary>
    /// The least cost at each total investment. Where those are too many, the corners of their convex hull, each of
    /// which is still the least for its investment.
    /// </summary>
    public List<Offer> Curve()
    {
        List<Offer> curve = [default];
        foreach (var menu in _menus)
        {
            var sums = curve.SelectMany(point => menu.Select(offer => point + offer));
            curve = Offer.Efficient(sums, point => point with { Investment = (float)point.Investment });
            if (curve.Count > MostExactPoints)
                return Hull();
        }

        return curve;
    }

    /// <summary>For each asset that can use more money, the change with the best return; the best first.</summary>
    public List<Upgrade> NextUpgrades(int[] picks)
    {
        var best = picks.Select((pick, asset) => UpgradesFrom(asset, pick).MaxBy(upgrade => upgrade.Return));
        return [.. best.OfType<Upgrade>().OrderByDescending(upgrade => upgrade.Return)];
    }

    private List<Offer> Hull()
    {
        List<Offer> hull = [Least];
        foreach (var step in _steps)
            hull.Add(hull[^1] + step.Change);
        return hull;
    }

    private Offer TotalOf(int[] picks) =>
        picks.Select((pick, asset) => _menus[asset][pick]).Aggregate(default(Offer), (sum, offer) => sum + offer);

    private IEnumerable<Upgrade> UpgradesFrom(int asset, int from)
    {
        var menu = _menus[asset];
        return Enumerable
            .Range(from + 1, menu.Length - from - 1)
            .Select(to => new Upgrade(asset, to, menu[to] - menu[from]));
    }

    /// <summary>Returns fall from step to step. Rounding must not let a later one be taken first.</summary>
    private List<Upgrade> HullOf(int asset)
    {
        List<Upgrade> hull = [];
        var menu = _menus[asset];
        for (int to = 1; to < menu.Length; to++)
        {
            var step = new Upgrade(asset, to, menu[to] - menu[to - 1]);
            while (hull.Count > 0 && step.Return > hull[^1].Return)
            {
                step = step with { Change = step.Change + hull[^1].Change };
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(step);
        }

        return hull;
    }

    /// <param name="picks">The best for the price, which leave some money over.</param>
    private Allocation Improve(int[] picks, double money, double price)
    {
        double bound = TotalOf(picks).Cost - (price * money);
        var best = new State(default, Earlier: null, 0, 0);
        List<State> states = [best];
        bool isProven = true;
        foreach (int asset in Enumerable.Range(0, picks.Length).OrderBy(LeastPenalty))
        {
            // Only a choice whose penalties sum to less than this can beat the best so far.
            double gap = best.Change.Cost + (price * money);
            if (LeastPenalty(asset) >= gap)
                break;

            var changes = Changes(asset).Where(change => Penalty(change.Change) < gap).ToList();
            var changed = states.SelectMany(state =>
                changes.Select(change => new State(state.Change + change.Change, state, asset, change.To))
            );
            states = Offer.Efficient(states.Concat(changed).Where(state => Penalty(state.Change) <= gap), state =>
                state.Change
            );
            if (
                states.FindLast(state => state.Change.Investment <= money) is { } affordable
                && affordable.Change.Cost < best.Change.Cost
            )
                best = affordable;

            isProven &= states.Count <= MostStates;
            if (states.Count > MostStates)
                states = [.. states.OrderBy(state => Math.Abs(state.Change.Investment - money)).Take(MostStates)];
        }

        for (var state = best; state.Earlier is not null; state = state.Earlier)
            picks[state.Asset] = state.Pick;
        var total = TotalOf(picks);
        return new Allocation(picks, total, isProven ? total.Cost : Math.Min(bound, total.Cost));

        double Penalty(Offer change) => change.Cost + (price * change.Investment);

        IEnumerable<Upgrade> Changes(int asset) =>
            _menus[asset]
                .Select((offer, to) => new Upgrade(asset, to, offer - _menus[asset][picks[asset]]))
                .Where(change => change.To != picks[asset]);

        double LeastPenalty(int asset) =>
            Changes(asset).Select(change => Penalty(change.Change)).DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <summary>Some assets' changes from the start, as the last of them and those before it.</summary>
    private sealed record State(Offer Change, State? Earlier, int Asset, int Pick);
}
