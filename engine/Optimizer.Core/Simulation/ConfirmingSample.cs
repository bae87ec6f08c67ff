using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>The sample behind every reported figure: independent of the search's and eight times its size. Its paths are not kept.</summary>
internal sealed class ConfirmingSample
{
    private const int SizeFactor = 8;
    private const int FewestGroups = 32;
    private const int MostGroups = 128;
    private readonly Scenario _scenario;
    private readonly Dictionary<Policy, GroupedTotals> _totals = [];
    private readonly Dictionary<Policy, Evaluation> _evaluations = [];

    public ConfirmingSample(Scenario scenario, IEnumerable<Policy> wanted, Pipeline pipeline)
    {
        _scenario = scenario;
        var (groups, blocksPerGroup) = Layout(scenario);
        Policy[] policies = [.. wanted.Distinct()];
        SampleLimits.CheckConfirmed(policies.Length, groups);
        var totals = Array.ConvertAll(policies, policy =>
            _totals[policy] = new GroupedTotals(scenario, policy, groups)
        );

        var pathGroups = PathGroup.Of(policies).ToList();
        int done = 0;
        foreach (var (_, places) in pathGroups)
        {
            var sharing = new GroupedTotals[places.Length];
            for (int i = 0; i < places.Length; i++)
                sharing[i] = totals[places[i]];
            var simulators = new Pool<BlockSimulator>(() => new BlockSimulator(scenario, sharing));
            pipeline.Run(groups, group => simulators.Use(simulator =>
                {
                    for (int i = 0; i < blocksPerGroup && !pipeline.Cancellation.IsCancellationRequested; i++)
                        simulator.Add((i * groups) + group, group);
                    pipeline.Report("Confirming", Interlocked.Increment(ref done), groups * pathGroups.Count);
                }));
        }

        var evaluations = new Evaluation[policies.Length];
        pipeline.RunInPieces(policies.Length, i => evaluations[i] = totals[i].Summarise());
        foreach (var evaluation in evaluations)
            _evaluations[evaluation.Policy] = evaluation;
    }

    public Evaluation this[Policy policy] => _evaluations[policy];

    public static int HorizonsFor(Scenario scenario)
    {
        var (groups, blocksPerGroup) = Layout(scenario);
        return groups * blocksPerGroup * PathBlock.Horizons;
    }

    public bool Has(Policy policy) => _totals.ContainsKey(policy);

    /// <summary>The standard error of the difference between two policies, which share their random numbers.</summary>
    public double ErrorOfDifference(Policy first, Policy second, Figure figure) =>
        _totals[first].Errors(_totals[second])[figure.Index];

    /// <summary>
    /// A policy's expected regret: by how much its cost rate exceeds the least that the true parameters would allow,
    /// among the feasible policies here that need no more investment.
    /// </summary>
    public Func<Policy, double> Regrets()
    {
        Dictionary<double, double> leastCosts = [];
        double[] least = [.. Enumerable.Repeat(double.PositiveInfinity, _scenario.Draws)];
        foreach (var evaluation in _evaluations.Values.OrderBy(each => _scenario.InvestmentOf(each.Policy)))
        {
            double[] costs = _totals[evaluation.Policy].CostRates;
            bool isFeasible = _scenario.Breaches(evaluation).Length == 0;
            for (int draw = 0; isFeasible && draw < costs.Length; draw++)
                least[draw] = Math.Min(least[draw], costs[draw]);
            leastCosts[_scenario.InvestmentOf(evaluation.Policy)] = least.Average();
        }

        return policy => Math.Max(0, this[policy][Figure.CostRate] - leastCosts[_scenario.InvestmentOf(policy)]);
    }

    /// <summary>Every draw has as many groups, and at least two, so that its error can be told from the differences between draws.</summary>
    private static (int Groups, int BlocksPerGroup) Layout(Scenario scenario)
    {
        int blocks = SizeFactor * PathBlock.CountFor(scenario.Simulation.Horizons);
        int groups =
            scenario.Draws
            * Math.Max(2, (Math.Clamp(blocks, FewestGroups, MostGroups) + scenario.Draws - 1) / scenario.Draws);
        return (groups, (blocks + groups - 1) / groups);
    }
}
