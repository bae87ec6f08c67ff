using Optimizer.Core.Policies;

namespace Optimizer.Core.Search;

/// <summary>
/// Thins a front until no policy is matched by another, within a tolerance, in every objective. Matching is not
/// transitive: if each policy could oust the one before it, a whole flank of the front would melt away. So a kept
/// policy remembers the best scores that it stands for, and yields only to one that stands for them too.
/// </summary>
internal sealed class Thinning
{
    private readonly double[] _tolerances;
    private readonly ScoreTable _table;

    // One for each row of the table; null once ousted.
    private readonly List<Kept?> _kept = [];
    private readonly List<Candidate> _waiting = [];

    private Thinning(double[] tolerances, int capacity) =>
        (_tolerances, _table) = (tolerances, new ScoreTable(tolerances.Length, capacity));

    public static List<Candidate> Thin(List<Candidate> front, double[] tolerances)
    {
        var thinning = new Thinning(tolerances, front.Count);
        foreach (var candidate in front.OrderBy(each => each.Policy, Policy.SimplestFirst))
            thinning.Offer(candidate, isLastChance: false);
        foreach (var candidate in thinning._waiting.ToArray())
            thinning.Offer(candidate, isLastChance: true);
        return [.. thinning._kept.OfType<Kept>().Select(each => each.Candidate)];
    }

    /// <summary>A share of each objective's range, and never less than rounding could explain.</summary>
    public static double[] Tolerances(IReadOnlyList<Candidate> front, double resolution)
    {
        double[] tolerances = new double[front[0].Scores.Length];
        for (int i = 0; i < tolerances.Length; i++)
        {
            var (best, worst) = Extremes(front, i);
            tolerances[i] = Math.Max(resolution * (worst.Scores[i] - best.Scores[i]), 1e-12 * Math.Abs(best.Scores[i]));
        }

        return tolerances;
    }

    public static (Candidate Best, Candidate Worst) Extremes(IReadOnlyList<Candidate> front, int objective)
    {
        Candidate best = front[0],
            worst = best;
        foreach (var candidate in front)
        {
            best = candidate.Scores[objective] < best.Scores[objective] ? candidate : best;
            worst = candidate.Scores[objective] > worst.Scores[objective] ? candidate : worst;
        }

        return (best, worst);
    }

    private void Offer(Candidate candidate, bool isLastChance)
    {
        if (_table.LastAtMost(Shifted(candidate, 1), _table.Count) is var match and >= 0)
        {
            _kept[match]!.StandFor(candidate.Scores);
            return;
        }

        List<int> ousted = [];
        double[] bounds = Shifted(candidate, -1);
        double gapIfKept = 0;
        for (int row = _table.Count; (row = _table.LastAtLeast(bounds, row)) >= 0; )
        {
            ousted.Add(row);
            gapIfKept = Math.Max(gapIfKept, Gap(candidate.Scores, _kept[row]!.Best));
        }

        // At the last chance one gap or the other must be left, so leave the smaller.
        if (
            gapIfKept <= 1
            || (
                isLastChance
                && _kept.TrueForAll(kept => kept is null || Gap(kept.Candidate.Scores, candidate.Scores) >= gapIfKept)
            )
        )
            Keep(candidate, ousted);
        else if (!isLastChance)
            _waiting.Add(candidate);
    }

    private void Keep(Candidate candidate, List<int> ousted)
    {
        var newcomer = new Kept(candidate);
        foreach (int row in ousted)
        {
            newcomer.StandFor(_kept[row]!.Best);
            _kept[row] = null;
            _table.Remove(row);
        }

        var served = _waiting.FindAll(waiting => Gap(candidate.Scores, waiting.Scores) <= 1);
        foreach (var waiting in served)
        {
            newcomer.StandFor(waiting.Scores);
            _waiting.Remove(waiting);
        }

        _kept.Add(newcomer);
        _table.Add(candidate.Scores);
    }

    private double[] Shifted(Candidate candidate, int direction)
    {
        double[] bounds = new double[_tolerances.Length];
        for (int i = 0; i < bounds.Length; i++)
            bounds[i] = candidate.Scores[i] + (direction * _tolerances[i]);
        return bounds;
    }

    /// <summary>By how many tolerances, at most, the first scores fall short of the second. Up to 1 is a match.</summary>
    private double Gap(double[] first, double[] second)
    {
        double gap = 0;
        for (int i = 0; i < _tolerances.Length; i++)
            gap = first[i] > second[i] ? Math.Max(gap, (first[i] - second[i]) / _tolerances[i]) : gap;
        return gap;
    }

    private sealed class Kept(Candidate candidate)
    {
        public Candidate Candidate { get; } = candidate;

        public double[] Best { get; } = (double[])candidate.Scores.Clone();

        public void StandFor(double[] scores)
        {
            for (int i = 0; i < Best.Length; i++)
                Best[i] = Math.Min(Best[i], scores[i]);
        }
    }
}
