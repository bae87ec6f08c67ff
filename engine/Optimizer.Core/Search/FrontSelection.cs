using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;

namespace Optimizer.Core.Search;

/// <summary>Decides which policies are listed: first on the search's figures, then again on the confirmed ones.</summary>
internal static class FrontSelection
{
    // The first pass is finer than the second, so that the two together lose little more than one would.
    private const double ShortlistShare = 0.25;
    private const double NoiseErrors = 4;

    /// <summary>The policies worth confirming. If none is feasible, the one nearest to it.</summary>
    public static List<Policy> Shortlist(Scenario scenario, IReadOnlyList<Candidate> candidates)
    {
        var feasible = candidates.Where(candidate => candidate.Violation == 0).ToList();
        if (feasible.Count == 0)
            return [Nearest(scenario, candidates.Select(candidate => candidate.Evaluation)).Policy];

        var front = Dominance.Front(feasible);
        var tolerances = Thinning.Tolerances(front, ShortlistShare * scenario.Search.Resolution);
        return Thin(scenario, front, tolerances).ConvertAll(candidate => candidate.Policy);
    }

    /// <summary>The front, in the order of the variables; empty if no shortlisted policy is feasible.</summary>
    public static List<Policy> Confirmed(Scenario scenario, List<Policy> shortlist, ConfirmingSample sample)
    {
        var front = Dominance.Front(
            shortlist
                .ConvertAll(policy => Candidate.Of(scenario, sample[policy]))
                .FindAll(candidate => candidate.Violation == 0)
        );
        if (front.Count == 0)
            return [];

        double[] tolerances = Thinning.Tolerances(front, scenario.Search.Resolution);
        for (int i = 0; i < tolerances.Length; i++)
        {
            // An objective whose whole range is sampling noise must not keep equal policies apart.
            var (best, worst) = Thinning.Extremes(front, i);
            if (
                worst.Scores[i] - best.Scores[i]
                < NoiseErrors * sample.ErrorOfDifference(best.Policy, worst.Policy, scenario.Objectives[i])
            )
                tolerances[i] = double.PositiveInfinity;
        }

        return [.. Thin(scenario, front, tolerances).Select(candidate => candidate.Policy).Order(scenario.Space)];
    }

    public static Evaluation Nearest(Scenario scenario, IEnumerable<Evaluation> evaluations) =>
        evaluations
            .OrderBy(each => scenario.Breaches(each).Violation())
            .ThenBy(each => each[Figure.CostRate])
            .ThenBy(each => each.Policy, Policy.SimplestFirst)
            .First();

    /// <summary>
    /// A few absurdly dear policies can stretch the range of cost until the tolerance swallows the optimum. The
    /// cheapest policy is therefore spared where thinning would lose more than the resolution of its cost.
    /// </summary>
    private static List<Candidate> Thin(Scenario scenario, List<Candidate> front, double[] tolerances)
    {
        var thinned = Thinning.Thin(front, tolerances);
        int cost = scenario.Objectives.IndexOf(Figure.CostRate);
        if (cost < 0 || double.IsInfinity(tolerances[cost]))
            return thinned;

        var cheapest = Thinning.Extremes(front, cost).Best;
        bool isLost =
            Thinning.Extremes(thinned, cost).Best.Scores[cost]
            > cheapest.Scores[cost] * (1 + scenario.Search.Resolution);
        return isLost ? [.. thinned, cheapest] : thinned;
    }
}
