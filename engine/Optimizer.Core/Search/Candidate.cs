using Optimizer.Core.Problems;

namespace Optimizer.Core.Search;

/// <summary>An evaluated policy as a search sees it.</summary>
/// <param name="scores">The objectives, signed so that less is better.</param>
/// <param name="violation">How far it misses the limits.</param>
internal sealed class Candidate(Evaluation evaluation, double[] scores, double violation)
{
    public Evaluation Evaluation { get; } = evaluation;

    public Policy Policy => Evaluation.Policy;

    public double[] Scores { get; } = scores;

    public double Violation { get; } = violation;

    public bool IsFeasible => Violation == 0;

    public static Candidate Of(IProblem problem, Evaluation evaluation)
    {
        var objectives = problem.Objectives;
        double[] scores = new double[objectives.Length];
        for (int i = 0; i < scores.Length; i++)
            scores[i] = evaluation.ScoreOf(objectives[i]);
        return new Candidate(evaluation, scores, Breach.Violation(problem.Breaches(evaluation)));
    }
}
