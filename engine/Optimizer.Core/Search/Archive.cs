using Optimizer.Core.Execution;
using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;

namespace Optimizer.Core.Search;

/// <summary>Every policy that a search has had simulated. Both searches reach the simulators through it.</summary>
internal sealed class Archive(
    Scenario scenario,
    AdmissibleSpace space,
    SearchSample sample,
    Pipeline pipeline,
    long budget
)
{
    private readonly List<Candidate> _candidates = [];

    public IReadOnlyList<Candidate> Candidates => _candidates;

    public long Remaining => budget - _candidates.Count;

    public Candidate[] Simulate(IReadOnlyList<long> points)
    {
        var policies = new Policy[points.Count];
        for (int i = 0; i < policies.Length; i++)
            policies[i] = space.PolicyAt(points[i]);

        var candidates = Array.ConvertAll(sample.Evaluate(policies), evaluation => Candidate.Of(scenario, evaluation));
        _candidates.AddRange(candidates);
        pipeline.Report("Searching", _candidates.Count, budget);
        return candidates;
    }
}
