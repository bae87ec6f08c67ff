using Optimizer.Core.Policies;

namespace Optimizer.Core.Decision;

/// <summary>How one policy is picked from a front. Remaining ties go to the cheaper policy, then the simpler.</summary>
internal abstract record DecisionRule
{
    /// <summary>The least cost rate, but no more spares than it takes. Without cost as an objective, the objectives in order.</summary>
    public static DecisionRule DefaultFor(ImmutableArray<Figure> objectives) =>
        new PriorityRule(objectives.Contains(Figure.CostRate) ? [Figure.CostRate, Figure.Investment] : objectives);

    /// <param name="resolution">The share of a range within which values count as equal.</param>
    public abstract Evaluation Choose(
        IReadOnlyList<Evaluation> front,
        ImmutableArray<Figure> objectives,
        double resolution
    );

    /// <summary>Maps an objective to 1 for the front's best and 0 for its worst. One that never varies is 1 for all.</summary>
    public static Func<Evaluation, double> Normalised(IReadOnlyList<Evaluation> front, Figure figure)
    {
        var (best, worst) = Extent(front, figure);
        return best == worst ? _ => 1 : evaluation => (worst - (figure.Sign * evaluation[figure])) / (worst - best);
    }

    protected static (double Best, double Worst) Extent(IReadOnlyList<Evaluation> front, Figure figure)
    {
        double best = double.PositiveInfinity,
            worst = double.NegativeInfinity;
        foreach (var evaluation in front)
            (best, worst) = (
                Math.Min(best, figure.Sign * evaluation[figure]),
                Math.Max(worst, figure.Sign * evaluation[figure])
            );
        return (best, worst);
    }

    protected static Evaluation Highest(IReadOnlyList<Evaluation> front, Func<Evaluation, double> merit)
    {
        var best = front[0];
        foreach (var rival in front)
        {
            int order = merit(rival).CompareTo(merit(best));
            order = order != 0 ? order : best[Figure.CostRate].CompareTo(rival[Figure.CostRate]);
            best = (order != 0 ? order : Policy.SimplestFirst.Compare(best.Policy, rival.Policy)) > 0 ? rival : best;
        }

        return best;
    }
}

/// <summary>The policy whose worst normalised objective is best (Azevedo 2013, section 6.2.4.2).</summary>
internal sealed record MaxMinRule : DecisionRule
{
    public override Evaluation Choose(
        IReadOnlyList<Evaluation> front,
        ImmutableArray<Figure> objectives,
        double resolution
    )
    {
        var scales = objectives.Select(objective => Normalised(front, objective)).ToList();
        return Highest(front, evaluation => scales.Min(scale => scale(evaluation)));
    }
}

internal sealed record Weight(Figure Figure, double Value);

/// <summary>The highest weighted sum of normalised objectives.</summary>
internal sealed record WeightedRule(ImmutableArray<Weight> Weights) : DecisionRule
{
    public override Evaluation Choose(
        IReadOnlyList<Evaluation> front,
        ImmutableArray<Figure> objectives,
        double resolution
    )
    {
        var terms = Weights.Select(weight => (weight.Value, Scale: Normalised(front, weight.Figure))).ToList();
        return Highest(front, evaluation => terms.Sum(term => term.Value * term.Scale(evaluation)));
    }
}

/// <summary>The best in the first objective; among those as good, the best in the second; and so on.</summary>
internal sealed record PriorityRule(ImmutableArray<Figure> Order) : DecisionRule
{
    public override Evaluation Choose(
        IReadOnlyList<Evaluation> front,
        ImmutableArray<Figure> objectives,
        double resolution
    )
    {
        List<Evaluation> left = [.. front];
        foreach (var figure in Order)
        {
            // Simulated figures are never exactly equal, so without some slack later priorities would never count.
            var (frontBest, frontWorst) = Extent(front, figure);
            double best = Extent(left, figure).Best;
            double slack = figure.IsSimulated ? resolution * Math.Min(frontWorst - frontBest, Math.Abs(best)) : 0;
            left.RemoveAll(evaluation => figure.Sign * evaluation[figure] > best + slack);
        }

        return Highest(left, evaluation => -Order[0].Sign * evaluation[Order[0]]);
    }
}
