using Optimizer.Core.Decision;
using Optimizer.Core.Policies;
using Optimizer.Core.Search;

namespace Optimizer.Core;

/// <summary>Has either <see cref="Advice"/> or, if no policy is feasible, <see cref="Nearest"/>.</summary>
/// <param name="IsComplete">Whether every admissible policy was simulated.</param>
internal sealed record StudyResult(Scenario Scenario, int Evaluations, bool IsComplete)
{
    public IReadOnlyList<Evaluation> Front { get; init; } = [];

    /// <summary>The front and everything that it is compared with.</summary>
    public IReadOnlyDictionary<Policy, Evaluation> Judged { get; init; } = new Dictionary<Policy, Evaluation>();

    public Advice? Advice { get; init; }

    public PolicyAnalysis? Analysis { get; init; }

    /// <summary>The policy that comes nearest to the limits.</summary>
    public Evaluation? Nearest { get; init; }

    /// <summary>The front, and the recommended policy if it lies beyond the searched range.</summary>
    public IReadOnlyList<Evaluation> Listed =>
        Advice is null || Front.Contains(Advice.Chosen) ? Front : [.. Front, Advice.Chosen];

    public StudyResult Advised(IReadOnlyList<Evaluation> front, IReadOnlyDictionary<Policy, Evaluation> judged) =>
        this with
        {
            Front = front,
            Judged = judged,
            Advice = Adviser.Advise(Scenario, front, judged),
        };

    /// <summary>Chooses from the same front under other limits or another rule.</summary>
    public StudyResult ChosenAgain(Scenario scenario)
    {
        var again = new StudyResult(scenario, Evaluations, IsComplete);
        var feasible = Front.Where(evaluation => scenario.Breaches(evaluation).Length == 0).ToList();
        if (feasible.Count == 0)
            return again with { Nearest = FrontSelection.Nearest(scenario, Front) };

        again = again.Advised(feasible, Judged);
        return again with { Analysis = again.Advice!.Chosen.Policy == Advice?.Chosen.Policy ? Analysis : null };
    }
}
