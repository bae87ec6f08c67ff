using Optimizer.Core.Problems;

namespace Optimizer.Core.Decision;

/// <summary>The best in the first objective; among those as good, the best in the second; and so on.</summary>
internal sealed record PriorityRule(ImmutableArray<Figure> Order) : DecisionRule
{
    public override T Choose<T>(IReadOnlyList<T> front, IProblem problem, double resolution)
    {
        List<T> left = [.. front];
        foreach (var figure in Order)
        {
            // Simulated figures are never exactly equal, so without some slack later priorities would never count.
            var (frontBest, frontWorst) = ScoreRange(front, figure);
            double best = ScoreRange(left, figure).Best;
            double slack = figure.IsSimulated ? resolution * Math.Min(frontWorst - frontBest, Math.Abs(best)) : 0;
            left.RemoveAll(evaluation => evaluation.ScoreOf(figure) > best + slack);
        }

        return Highest(left, problem, evaluation => -evaluation.ScoreOf(Order[0]));
    }
}
