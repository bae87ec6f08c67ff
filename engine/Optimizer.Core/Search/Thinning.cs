using Optimizer.Core.Problems;

namespace Optimizer.Core.Search;

/// <summary>
/// Thins a front until no policy is matched by another, within a tolerance, in every objective (epsilon dominance).
/// Matching is not transitive: if each policy could oust the one before it, a whole flank of the front would melt away.
/// So a kept policy remembers the best scores that it stands for, and yields only to one that stands for them too.
/// </summary>
internal sealed class Thinning(double[] tolerances, int capacity)
{
    private readonly ScoreTable _table = new(tolerances.Length, capacity);

    // One for each row of the table; null once ousted.
    private readonly List<Kept?> _kept = [];

    // Those that no kept policy matches, but that could not be kept without leaving a gap.
    private readonly List<Candidate> _waiting = [];

    public static List<Candidate> Thin(List<Candidate> front, double[] tolerances, IComparer<Policy> simplestFirst)
    {
        var thinning = new Thinning(tolerances, front.Count);
        foreach (var candidate in front.OrderBy(each => each.Policy, simplestFirst))
            thinning.Offer(candidate, isLastChance: false);
        foreach (var candidate in thinning._waiting.ToArray())
            thinning.Offer(candidate, isLastChance: true);
        return [.. thinning._kept.OfType<Kept>().Select(each => each.Candidate)];
    }

    /// <summary>A share of each objective's range, and never less than rounding could explain.</summary>
    public static double[] Tolerances(IReadOnlyList<Candidate> front, double resolution)
    {
        double[] shares = new double[front[0].Scores.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            var (best, worst) = Extremes(front, i);
            double range = worst.Scores[i] - best.Scores[i];
            shares[i] = Math.Max(resolution * range, 1e-12 * Math.Abs(best.Scores[i]));
        }

        return shares;
    }

    public static (Candidate Best, Candidate Worst) Extremes(IReadOnlyList<Candidate> front, int objective)
    {
        var best = front[0];
        var worst = best;
        foreach (var candidate in front)
        {
            if (candidate.Scores[objective] < best.Scores[objective])
                best = candidate;
            if (candidate.Scores[objective] > worst.Scores[objective])
                worst = candidate;
        }

        return (best, worst);
    }

    private void Offer(Candidate candidate, bool isLastChance)
    {
        int match = _table.LastAtMost(Shifted(candidate, 1), _table.Count);
        if (match >= 0)
        {
            _kept[match]!.StandFor(candidate.Scores);
            return;
        }

        var ousted = RowsMatchedBy(candidate);
        double gapIfKept = 0;
        foreach (int row in ousted)
            gapIfKept = Math.Max(gapIfKept, Gap(candidate.Scores, _kept[row]!.BestScores));

        // At the last chance one gap or the other must be left, so leave the smaller.
        if (gapIfKept <= 1 || (isLastChance && gapIfKept <= GapIfDropped(candidate)))
            Keep(candidate, ousted);
        else if (!isLastChance)
            _waiting.Add(candidate);
    }

    private List<int> RowsMatchedBy(Candidate candidate)
    {
        List<int> rows = [];
        double[] bounds = Shifted(candidate, -1);
        for (int row = _table.LastAtLeast(bounds, _table.Count); row >= 0; row = _table.LastAtLeast(bounds, row))
            rows.Add(row);
        return rows;
    }

    private double GapIfDropped(Candidate candidate)
    {
        double gap = double.PositiveInfinity;
        foreach (var kept in _kept)
        {
            if (kept is not null)
                gap = Math.Min(gap, Gap(kept.Candidate.Scores, candidate.Scores));
        }

        return gap;
    }

    private void Keep(Candidate candidate, List<int> ousted)
    {
        var newcomer = new Kept(candidate);
        foreach (int row in ousted)
        {
            newcomer.StandFor(_kept[row]!.BestScores);
            _kept[row] = null;
            _table.Remove(row);
        }

        foreach (var matched in _waiting.FindAll(waiting => Gap(candidate.Scores, waiting.Scores) <= 1))
        {
            newcomer.StandFor(matched.Scores);
            _waiting.Remove(matched);
        }

        _kept.Add(newcomer);
        _table.Add(candidate.Scores);
    }

    private double[] Shifted(Candidate candidate, int direction)
    {
        double[] bounds = new double[tolerances.Length];
        for (int i = 0; i < bounds.Length; i++)
            bounds[i] = candidate.Scores[i] + (direction * tolerances[i]);
        return bounds;
    }

    /// <summary>
    /// By how many tolerances, at most, the first scores fall short of the second. Up to 1 is a match.
    /// </summary>
    private double Gap(double[] first, double[] second)
    {
        double gap = 0;
        for (int i = 0; i < tolerances.Length; i++)
        {
            if (first[i] > second[i])
                gap = Math.Max(gap, (first[i] - second[i]) / tolerances[i]);
        }

        return gap;
    }

    private sealed class Kept(Candidate candidate)
    {
        public Candidate Candidate { get; } = candidate;

        public double[] BestScores { get; } = (double[])candidate.Scores.Clone();

        public void StandFor(double[] scores)
        {
            for (int i = 0; i < BestScores.Length; i++)
                BestScores[i] = Math.Min(BestScores[i], scores[i]);
        }
    }
}
