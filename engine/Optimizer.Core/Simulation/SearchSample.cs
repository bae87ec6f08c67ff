using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>
/// The paths on which a search judges every policy, so that two policies differ only through their decisions. Each P and
/// repair option has its own, from the same random numbers. Those used least lately are dropped when memory is short,
/// and come back the same if needed again.
/// </summary>
internal sealed class SearchSample
{
    private const double MostBytes = 400e6;
    private readonly Scenario _scenario;
    private readonly Pipeline _pipeline;
    private readonly AgeGrid _grid;
    private readonly OrderedDictionary<Policy, DrawnPaths> _kept = [];
    private readonly Dictionary<int, Winner[]> _winners = [];

    public SearchSample(Scenario scenario, Pipeline pipeline) =>
        (_scenario, _pipeline, _grid) = (
            scenario,
            pipeline,
            new AgeGrid(scenario.Space.ValuesOf(DecisionVariable.ReplacementAge))
        );

    /// <summary>For each draw of a posterior and each number of spares, the cheapest feasible policy seen.</summary>
    public IEnumerable<Policy> DrawWinners =>
        _winners.Values.SelectMany(winners => winners).Select(winner => winner.Policy);

    /// <summary>Judges policies whose T and m are in the scenario's space.</summary>
    public Evaluation[] Evaluate(Policy[] policies)
    {
        var evaluations = new Evaluation[policies.Length];
        int draws = DrawnPaths.DrawsFor(_scenario);
        double[] costs = new double[policies.Length * draws];
        foreach (var (decisions, places) in PathGroup.Of(policies))
        {
            var paths = PathsOf(decisions);
            _pipeline.RunInPieces(places.Length, i =>
                evaluations[places[i]] = paths.Evaluate(policies[places[i]], costs.AsSpan(places[i] * draws, draws))
            );
        }

        for (int i = 0; draws > 1 && i < policies.Length; i++)
            NoteWinners(evaluations[i], costs.AsSpan(i * draws, draws));
        return evaluations;
    }

    /// <summary>For the thread that runs the study; the paths themselves may be shared.</summary>
    public DrawnPaths PathsOf(Policy policy)
    {
        if (!_kept.Remove(policy.PathDecisions, out var paths))
        {
            while (_kept.Count > 0 && (_kept.Count + 1) * DrawnPaths.BytesFor(_scenario, _grid) > MostBytes)
                _kept.RemoveAt(0);
            paths = new DrawnPaths(
                _scenario,
                policy,
                _grid,
                _pipeline,
                _scenario.Servicing is null && _scenario.RepairOptions.IsEmpty ? "Drawing paths" : null
            );
        }

        return _kept[policy.PathDecisions] = paths;
    }

    private void NoteWinners(Evaluation evaluation, ReadOnlySpan<double> costs)
    {
        if (_scenario.Breaches(evaluation).Length > 0)
            return;
        if (!_winners.TryGetValue(evaluation.Policy.Spares, out var winners))
            winners = _winners[evaluation.Policy.Spares] = new Winner[costs.Length];
        for (int draw = 0; draw < costs.Length; draw++)
        {
            if (winners[draw] is null || costs[draw] < winners[draw].Cost)
                winners[draw] = new Winner(evaluation.Policy, costs[draw]);
        }
    }

    private sealed record Winner(Policy Policy, double Cost);
}
