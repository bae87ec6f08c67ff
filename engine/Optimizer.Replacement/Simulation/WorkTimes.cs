using Optimizer.Core.Execution;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Simulation;

/// <summary>Draws how long a block's services and replacements take.</summary>
internal sealed class WorkTimes(MachineScenario scenario)
{
    private const int Cycles = PathBlock.Cycles;
    private readonly double[] _exposures = Exposures.NewBuffer(Cycles);
    private RandomStream _serviceRandom;

    /// <summary>For each unit of the latest round, how long a service would take.</summary>
    public double[] Services { get; } = new double[scenario.Servicing is null ? 0 : Cycles];

    public void Renew(RandomStream random) => _serviceRandom = random.Split(StreamKeys.ServiceTimes);

    public void DrawServices(ReadOnlySpan<int> units, int round)
    {
        var time = scenario.Servicing!.Work.Time;
        if (time.Mean == 0)
            return;

        // Drawn in turn, a unit's number would depend on which other units are still running, and so on the largest m.
        bool drawsInTurn = scenario.Simulation.IsFirstVersion;
        var ofRound = _serviceRandom.Split(round);
        for (int i = 0; i < units.Length; i++)
            _exposures[i] = drawsInTurn ? _serviceRandom.NextUniform() : ofRound.UniformAt(units[i]);
        Exposures.FromUniforms(_exposures, units.Length);
        time.Sample(_exposures.AsSpan(0, units.Length), Services.AsSpan(0, units.Length));
    }

    public void DrawReplacements(RandomStream blockRandom, PathBlock block)
    {
        var random = blockRandom.Split(StreamKeys.ReplacementTimes);
        for (int i = 0; i < Cycles; i++)
            _exposures[i] = random.NextUniform();
        Exposures.FromUniforms(_exposures, Cycles);

        var exposures = _exposures.AsSpan(0, Cycles);
        scenario.Planned.InStock.Time.Sample(exposures, block.InStock.Planned.AsSpan(0, Cycles));
        scenario.Corrective.InStock.Time.Sample(exposures, block.InStock.Corrective.AsSpan(0, Cycles));
        scenario.Planned.OutOfStock.Time.Sample(exposures, block.OutOfStock.Planned.AsSpan(0, Cycles));
        scenario.Corrective.OutOfStock.Time.Sample(exposures, block.OutOfStock.Corrective.AsSpan(0, Cycles));
        block.Wrap();
    }
}
