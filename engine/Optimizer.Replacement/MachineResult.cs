using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement;

internal sealed record MachineResult(Scenario Scenario, int Evaluations, bool IsComplete)
    : StudyResult(Scenario, Evaluations, IsComplete)
{
    protected override Adviser AdviserOn(IReadOnlyDictionary<Policy, ReplacementEvaluation> judged) =>
        new MachineAdviser((MachineScenario)Scenario, judged);
}
