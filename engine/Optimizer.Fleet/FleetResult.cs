using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Core.Problems;
using Optimizer.Fleet.Advising;
using Optimizer.Fleet.Planning;
using Optimizer.Fleet.Policies;

namespace Optimizer.Fleet;

internal sealed record FleetResult(Scenario Scenario, int Evaluations, bool IsComplete)
    : StudyResult(Scenario, Evaluations, IsComplete)
{
    public FleetScenario Fleet => (FleetScenario)Scenario;

    /// <summary>Of the recommended policy. Null if that was chosen again from a saved front, which simulates nothing.</summary>
    public Plan? Plan { get; init; }

    protected override Adviser AdviserOn(IReadOnlyDictionary<Policy, ReplacementEvaluation> judged) =>
        new FleetAdviser(Fleet, judged);

    protected override StudyResult WithoutAdvice() => (FleetResult)base.WithoutAdvice() with { Plan = null };
}
