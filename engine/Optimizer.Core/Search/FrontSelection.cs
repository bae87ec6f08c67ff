using Optimizer.Core.Problems;

namespace Optimizer.Core.Search;

/// <summary>
/// Decides which policies are listed: first on the search's figures, then again on the confirmed ones.
/// </summary>
/// <param name="resolution">The share of an objective's range within which policies count as alike.</param>
internal sealed class FrontSelection(IProblem problem, double resolution)
{
    // The first pass is finer than the second, so that the two together lose little more than one would.
    private const double ShortlistShare = 0.25;
    private const double NoiseErrors = 4;

    /// <summary>The policy that misses the limits by least.</summary>
    public static T Nearest<T>(IProblem problem, IEnumerable<T> evaluations)
        where T : Evaluation =>
        evaluations
            .OrderBy(each => Breach.Violation(problem.Breaches(each)))
            .ThenBy(each => each[problem.Cost])
            .ThenBy(each => each.Policy, problem.SimplestFirst)
            .First();

    /// <summary>The policies worth confirming. If none is feasible, the one nearest to it.</summary>
    public List<Policy> Shortlist(IReadOnlyList<Candidate> candidates)
    {
        var feasible = candidates.Where(candidate => candidate.IsFeasible).ToList();
        if (feasible.Count == 0)
            return [Nearest(problem, candidates.Select(candidate => candidate.Evaluation)).Policy];

        var front = Dominance.Front(feasible);
        double[] tolerances = Thinning.Tolerances(front, ShortlistShare * resolution);
        return Thin(front, tolerances).ConvertAll(candidate => candidate.Policy);
    }

    /// <summary>The front, in the order of the variables; empty if no shortlisted policy is feasible.</summary>
    public List<Policy> Confirmed(List<Policy> shortlist, IConfirmingSample sample)
    {
        var feasible = shortlist
            .ConvertAll(policy => Candidate.Of(problem, sample[policy]))
            .FindAll(candidate => candidate.IsFeasible);
        if (feasible.Count == 0)
            return [];

        var front = Dominance.Front(feasible);
        double[] tolerances = Thinning.Tolerances(front, resolution);
        for (int i = 0; i < tolerances.Length; i++)
        {
            // An objective whose whole range is sampling noise must not keep equal policies apart.
            var (best, worst) = Thinning.Extremes(front, i);
            double error = sample.ErrorOfDifference(best.Policy, worst.Policy, problem.Objectives[i]);
            if (worst.Scores[i] - best.Scores[i] < NoiseErrors * error)
                tolerances[i] = double.PositiveInfinity;
        }

        return [.. Thin(front, tolerances).Select(candidate => candidate.Policy).Order(problem.Space)];
    }

    /// <summary>
    /// A few absurdly dear policies can stretch the range of cost until the tolerance swallows the optimum. The
    /// cheapest policy is therefore spared where thinning would lose more than the resolution of its cost.
    /// </summary>
    private List<Candidate> Thin(List<Candidate> front, double[] tolerances)
    {
        var thinned = Thinning.Thin(front, tolerances, problem.SimplestFirst);
        int cost = problem.Objectives.IndexOf(problem.Cost);
        if (cost < 0 || double.IsInfinity(tolerances[cost]))
            return thinned;

        var cheapest = Thinning.Extremes(front, cost).Best;
        var cheapestKept = Thinning.Extremes(thinned, cost).Best;
        bool isLost = cheapestKept.Scores[cost] > cheapest.Scores[cost] * (1 + resolution);
        return isLost ? [.. thinned, cheapest] : thinned;
    }
}
