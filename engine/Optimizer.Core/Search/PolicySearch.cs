using Optimizer.Core.Execution;
using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;

namespace Optimizer.Core.Search;

/// <param name="Candidates">Every policy simulated, with its figures on the search's own sample.</param>
/// <param name="IsComplete">Whether they are all the admissible policies, which certifies the front.</param>
internal sealed record SearchOutcome(IReadOnlyList<Candidate> Candidates, bool IsComplete, SearchSample Sample);

internal static class PolicySearch
{
    public static SearchOutcome Run(Scenario scenario, Pipeline pipeline)
    {
        var whole = scenario.Space;
        scenario = scenario with { Space = scenario.SearchedSpace };
        var space = new AdmissibleSpace(scenario, pipeline.Cancellation);

        // NSGA-II never repeats a policy, so with budget for them all it would only visit them in another order.
        bool isComplete =
            scenario.Search.Method == SearchMethod.Exhaustive || space.Count <= scenario.Search.MaxEvaluations;
        if (isComplete && space.Count > SearchSettings.EvaluationLimit)
        {
            throw new LimitExceededException(
                "search.method",
                FormattableString.Invariant(
                    $"{space.Count:N0} policies are above the limit of {SearchSettings.EvaluationLimit:N0} for an exhaustive search; use nsga2"
                )
            );
        }

        var sample = new SearchSample(scenario, pipeline);
        var archive = new Archive(
            scenario,
            space,
            sample,
            pipeline,
            isComplete ? space.Count : scenario.Search.MaxEvaluations
        );
        if (isComplete)
            ExhaustiveSearch.Run(space, archive);
        else
            Nsga2.Run(space, archive, scenario.Search, RandomStream.For(scenario.Simulation.Seed, RandomUse.Breeding));
        return new SearchOutcome(archive.Candidates, isComplete && scenario.Space.Size == whole.Size, sample);
    }
}
