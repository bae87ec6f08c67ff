using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>Judges policies that share their paths on one block after another, keeping none. One serves one thread.</summary>
internal sealed class BlockSimulator
{
    private readonly Scenario _scenario;
    private readonly GroupedTotals[] _policies;
    private readonly int[] _cells;
    private readonly PathSampler _sampler;
    private readonly PathBlock _block;
    private readonly CycleTally _tally;
    private readonly CycleTotals[] _table;

    public BlockSimulator(Scenario scenario, GroupedTotals[] policies)
    {
        (_scenario, _policies, _cells) = (scenario, policies, new int[policies.Length]);
        double[] ages = new double[policies.Length];
        int failureLimit = 1;
        for (int i = 0; i < policies.Length; i++)
            (ages[i], failureLimit) = (
                policies[i].Policy.ReplacementAge,
                Math.Max(failureLimit, policies[i].Policy.FailureLimit)
            );

        var grid = new AgeGrid(Axis.Ascending(ages));
        SampleLimits.CheckTable(grid.Count - 2, failureLimit, draws: 1);
        for (int i = 0; i < policies.Length; i++)
            _cells[i] = CycleTally.IndexOf(grid, policies[i].Policy.ReplacementAge, policies[i].Policy.FailureLimit);
        (_sampler, _block) = (new PathSampler(scenario, policies[0].Policy, failureLimit), new PathBlock(failureLimit));
        (_tally, _table) = (new CycleTally(grid, failureLimit), new CycleTotals[grid.Count * failureLimit]);
    }

    /// <summary>One policy's cost rate on the first blocks of the confirming sample, for a scenario without a posterior.</summary>
    public static double CostRate(Scenario scenario, Policy policy, int blocks)
    {
        var totals = new GroupedTotals(scenario, policy, 1);
        var simulator = new BlockSimulator(scenario, [totals]);
        for (int block = 0; block < blocks; block++)
            simulator.Add(block, 0);
        return Figures.Of(scenario, policy, totals.Groups[0])[Figure.CostRate.Index];
    }

    /// <summary>Adds a block of the confirming sample to one group of every policy.</summary>
    public void Add(int block, int group)
    {
        _sampler.Draw(
            RandomStream.For(_scenario.Simulation.Seed, RandomUse.ConfirmingSample).Split(block),
            group % _scenario.Draws,
            _block,
            _tally
        );
        _tally.Drain(_table);
        for (int i = 0; i < _policies.Length; i++)
        {
            ref var totals = ref _policies[i].Groups[group];
            totals.Add(_table[_cells[i]]);
            totals.StockShare += PathBlock.Cycles * HorizonWalk.StockShare(_scenario, _block, _policies[i].Policy);
        }
    }
}
