using Optimizer.Core.Problems;

namespace Optimizer.Core.Decision;

/// <summary>The policy whose worst normalised objective is best (Azevedo 2013, section 6.2.4.2).</summary>
internal sealed record MaxMinRule : DecisionRule
{
    public override T Choose<T>(IReadOnlyList<T> front, IProblem problem, double resolution)
    {
        var scales = problem.Objectives.Select(objective => Normalised(front, objective)).ToList();
        return Highest(front, problem, evaluation => scales.Min(scale => scale(evaluation)));
    }
}
