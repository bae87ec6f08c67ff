using Optimizer.Core.Problems;
using Optimizer.Core.Search;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement;

/// <summary>Has either <see cref="Advice"/> or, if no policy is feasible, <see cref="Nearest"/>.</summary>
/// <param name="IsComplete">Whether every admissible policy was simulated.</param>
internal sealed record StudyResult(Scenario Scenario, int Evaluations, bool IsComplete)
{
    public IReadOnlyList<ReplacementEvaluation> Front { get; init; } = [];

    /// <summary>The front and everything that it is compared with.</summary>
    public IReadOnlyDictionary<Policy, ReplacementEvaluation> Judged { get; init; } =
        new Dictionary<Policy, ReplacementEvaluation>();

    public Advice? Advice { get; init; }

    /// <summary>Whether the policies were listed one by one, and not bred by NSGA-II.</summary>
    public bool IsListed { get; init; } = IsComplete;

    public PolicyAnalysis? Analysis { get; init; }

    /// <summary>The policy that comes nearest to the limits.</summary>
    public ReplacementEvaluation? Nearest { get; init; }

    /// <summary>The front, and the recommended policy if it lies beyond the searched range.</summary>
    public IReadOnlyList<ReplacementEvaluation> Listed =>
        Advice is null || Front.Contains(Advice.Chosen) ? Front : [.. Front, Advice.Chosen];

    public StudyResult Advised(
        IReadOnlyList<ReplacementEvaluation> front,
        IReadOnlyDictionary<Policy, ReplacementEvaluation> judged
    ) => this with { Front = front, Judged = judged, Advice = new Adviser(Scenario, judged).Advise(front) };

    public StudyResult With(LastSpare? last) => this with { Advice = Advice! with { LastSpare = last } };

    /// <summary>Chooses from the same front under other limits or another rule.</summary>
    public StudyResult ChosenAgain(Scenario scenario)
    {
        scenario = scenario with { BestUnplanned = Scenario.BestUnplanned };
        var again = new StudyResult(scenario, Evaluations, IsComplete) { IsListed = IsListed };
        var feasible = Front.Where(evaluation => scenario.Breaches(evaluation).Length == 0).ToList();
        if (feasible.Count == 0)
            return again with { Nearest = FrontSelection.Nearest(scenario, Front) };

        again = again.Advised(feasible, Judged);
        bool isSamePolicy = again.Advice!.Chosen.Policy == Advice?.Chosen.Policy;
        return isSamePolicy ? again.With(Advice!.LastSpare) with { Analysis = Analysis } : again;
    }
}
