using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Advising;
using Optimizer.Core.Problems;
using Optimizer.Core.Advising;
using Optimizer.Core.Policies;

namespace Optimizer.Replacement;

internal sealed record MachineResult(Scenario Scenario, int Evaluations, bool IsComplete) : StudyResult(Scenario, Evaluations, IsComplete)
{
protected override Adviser AdviserOn(IReadOnlyDictionary<Policy, ReplacementEvaluation> judged) => new MachineAdviser((MachineScenario)Scenario, judged);
}
