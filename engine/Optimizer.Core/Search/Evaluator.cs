using Optimizer.Core.Execution;
using Optimizer.Core.Problems;

namespace Optimizer.Core.Search;

/// <summary>A search's way to the simulators. It counts down the budget, and keeps every candidate judged.</summary>
internal sealed class Evaluator(
    IProblem problem,
    AdmissibleSpace space,
    ISimulator simulator,
    Pipeline pipeline,
    long budget
)
{
    private readonly List<Candidate> _candidates = [];

    public IReadOnlyList<Candidate> Candidates => _candidates;

    public long Remaining => budget - _candidates.Count;

    public async Task<Candidate[]> EvaluateAsync(IReadOnlyList<long> points)
    {
        var policies = new Policy[points.Count];
        for (int i = 0; i < policies.Length; i++)
            policies[i] = space.PolicyAt(points[i]);

        var evaluations = await simulator.EvaluateAsync(policies);
        var candidates = Array.ConvertAll(evaluations, evaluation => Candidate.Of(problem, evaluation));
        _candidates.AddRange(candidates);
        pipeline.Report("Searching", _candidates.Count, budget);
        return candidates;
    }
}
