using Optimizer.Core.Decision;
using Optimizer.Core.Execution;
using Optimizer.Core.Policies;
using Optimizer.Core.Search;
using Optimizer.Core.Simulation;

namespace Optimizer.Core;

/// <summary>The whole way from a scenario to its front and advice.</summary>
internal static class PolicyStudy
{
    /// <param name="analyse">Whether to take the closer look at the chosen policy that a report shows.</param>
    public static StudyResult Run(Scenario scenario, Pipeline options, bool analyse = false)
    {
        var pipeline = options;
        var search = PolicySearch.Run(scenario, pipeline);
        var shortlist = FrontSelection.Shortlist(scenario, search.Candidates);
        var sample = new ConfirmingSample(
            scenario,
            Baseline.WithRivals(scenario, shortlist).Concat(search.Sample.DrawWinners),
            pipeline
        );
        var front = FrontSelection.Confirmed(scenario, shortlist, sample);
        var result = new StudyResult(scenario, search.Candidates.Count, search.IsComplete);
        if (front.Count == 0)
            return result with
            {
                Nearest = FrontSelection.Nearest(scenario, shortlist.Select(policy => sample[policy])),
            };

        var needed = Baseline.WithRivals(scenario, front);
        var judged = new Evaluation[needed.Count];
        var regretOf = scenario.HasPosterior ? sample.Regrets() : null;
        pipeline.RunInPieces(needed.Count, i => judged[i] = Compared(scenario, sample[needed[i]], sample, regretOf));
        var byPolicy = judged.ToDictionary(evaluation => evaluation.Policy);

        result = result.Advised(front.ConvertAll(policy => byPolicy[policy]), byPolicy);
        return analyse
            ? result with
            {
                Analysis = PolicyAnalysis.Of(scenario, result.Advice!.Chosen, search.Sample, pipeline),
            }
            : result;
    }

    /// <summary>Judges given policies, feasible or not, on the sample that confirms a front.</summary>
    public static List<Evaluation> Evaluate(Scenario scenario, IReadOnlyList<Policy> policies, Pipeline options)
    {
        var pipeline = options;
        var sample = new ConfirmingSample(scenario, policies, pipeline);
        return [.. policies.Select(policy => sample[policy])];
    }

    private static Evaluation Compared(
        Scenario scenario,
        Evaluation evaluation,
        ConfirmingSample sample,
        Func<Policy, double>? regretOf
    )
    {
        var policy = evaluation.Policy;
        double[] errors = new double[Baseline.All.Length];
        foreach (var baseline in Baseline.All)
            errors[baseline.Index] =
                baseline.For(scenario, policy) is { } rival && sample.Has(rival)
                    ? sample.ErrorOfDifference(policy, rival, Figure.CostRate)
                    : 0;
        return evaluation with
        {
            Detail = evaluation.Detail! with { SavingErrors = errors },
            Spread = regretOf is null ? null : evaluation.Spread! with { Regret = regretOf(policy) },
        };
    }
}
