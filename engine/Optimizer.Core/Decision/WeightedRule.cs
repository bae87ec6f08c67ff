using Optimizer.Core.Problems;

namespace Optimizer.Core.Decision;

internal sealed record Weight(Figure Figure, double Value);

/// <summary>The highest weighted sum of normalised objectives.</summary>
internal sealed record WeightedRule(ImmutableArray<Weight> Weights) : DecisionRule
{
    public override T Choose<T>(IReadOnlyList<T> front, IProblem problem, double resolution)
    {
        var terms = Weights.Select(weight => (weight.Value, Scale: Normalised(front, weight.Figure))).ToList();
        return Highest(front, problem, evaluation => terms.Sum(term => term.Value * term.Scale(evaluation)));
    }
}
