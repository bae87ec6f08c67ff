using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>The search's paths under one P and repair option. Where there is a posterior, each block follows one of its draws.</summary>
internal sealed class DrawnPaths
{
    private const int MostDraws = 32;
    private const int MostParts = 16;
    private readonly Scenario _scenario;
    private readonly AgeGrid _grid;
    private readonly PathBlock[] _blocks;

    // For each draw, the totals of every (T, m).
    private readonly CycleTotals[][] _tables;

    public DrawnPaths(Scenario scenario, Policy decisions, AgeGrid grid, Pipeline pipeline, string? stage)
    {
        (_scenario, _grid) = (scenario, grid);
        int failureLimit = scenario.MostFailures,
            draws = DrawsFor(scenario);
        _blocks = new PathBlock[BlocksFor(scenario)];

        // Part p takes every so many blocks from the p-th, and they all follow one draw.
        var random = RandomStream.For(scenario.Simulation.Seed, RandomUse.SearchSample);
        var samplers = new Pool<PathSampler>(() => new PathSampler(scenario, decisions, failureLimit));
        var parts = new CycleTotals[draws * Math.Clamp(Math.Min(_blocks.Length, MostParts) / draws, 1, MostParts)][];
        pipeline.Run(
            parts.Length,
            part =>
                samplers.Use(sampler =>
                {
                    var tally = new CycleTally(grid, failureLimit);
                    for (
                        int i = part;
                        i < _blocks.Length && !pipeline.Cancellation.IsCancellationRequested;
                        i += parts.Length
                    )
                        sampler.Draw(
                            random.Split(i),
                            ((2 * (i % draws)) + 1) * scenario.Draws / (2 * draws),
                            _blocks[i] = new PathBlock(failureLimit),
                            tally
                        );
                    tally.Drain(parts[part] = new CycleTotals[grid.Count * failureLimit]);
                }),
            stage
        );

        _tables = parts[..draws];
        for (int part = draws; part < parts.Length; part++)
        {
            for (int i = 0; i < parts[part].Length; i++)
                _tables[part % draws][i].Add(parts[part][i]);
        }
    }

    /// <summary>The search follows a few of the posterior's draws, evenly spaced; the confirming sample follows all.</summary>
    public static int DrawsFor(Scenario scenario) => Math.Min(scenario.Draws, MostDraws);

    public static double BytesFor(Scenario scenario, AgeGrid grid) =>
        (8.0 * BlocksFor(scenario) * PathBlock.Cycles * (scenario.MostFailures + 4))
        + (80.0 * DrawsFor(scenario) * grid.Count * scenario.MostFailures);

    /// <param name="costs">Receives the cost rate under each draw.</param>
    public Evaluation Evaluate(Policy policy, Span<double> costs)
    {
        double[] mean = new double[Figure.All.Length];
        int cell = CycleTally.IndexOf(_grid, policy.ReplacementAge, policy.FailureLimit);
        for (int draw = 0; draw < _tables.Length; draw++)
        {
            var totals = _tables[draw][cell];
            for (int block = draw; block < _blocks.Length; block += _tables.Length)
                totals.StockShare += PathBlock.Cycles * HorizonWalk.StockShare(_scenario, _blocks[block], policy);
            double[] values = Figures.Of(_scenario, policy, totals);
            Figures.AddToMean(mean, values, draw);
            costs[draw] = values[Figure.CostRate.Index];
        }

        return new Evaluation(policy, mean);
    }

    /// <summary>The chance of each number of replacements within the horizon, from 0 up.</summary>
    public double[] Replacements(Policy policy)
    {
        double[] counts = new double[_blocks.Length * PathBlock.Horizons];
        for (int i = 0; i < _blocks.Length; i++)
            HorizonWalk.Count(
                _blocks[i],
                policy,
                _scenario.Horizon!.Value,
                counts.AsSpan(i * PathBlock.Horizons, PathBlock.Horizons)
            );

        double most = 0;
        foreach (double count in counts)
            most = Math.Max(most, count);
        double[] chances = new double[(int)most + 1];
        foreach (double count in counts)
            chances[(int)count] += 1.0 / counts.Length;
        return chances;
    }

    private static int BlocksFor(Scenario scenario)
    {
        int draws = DrawsFor(scenario);
        return (PathBlock.CountFor(scenario.Simulation.Horizons) + draws - 1) / draws * draws;
    }
}
