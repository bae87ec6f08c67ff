using Optimizer.Systems.Logic;

namespace Optimizer.Systems.Results;

internal enum AvailabilityMethod
{
    Independent,
    Chain,

    /// <summary>A chain in which each copy of a block is one component with the block's equivalent rates.</summary>
    EquivalentChain,
    Simulation,
}

/// <param name="Point">At each of the assessment's times; 0 during a shutdown.</param>
/// <param name="Mean">From the start to each time, of the time outside shutdowns.</param>
internal sealed record AvailabilityResult(AvailabilityMethod Method, Measured[] Point, Measured[] Mean)
{
    public double? Steady { get; init; }

    /// <summary>Each component's share of time down: in the long run if known, otherwise over the mission.</summary>
    public Chance[] Components { get; init; } = [];

    public List<BlockRates> Blocks { get; init; } = [];

    public List<WorkingCopies> Copies { get; init; } = [];

    /// <summary>The long-run chance of each state of a chain that the user gave.</summary>
    public double[] States { get; init; } = [];

    /// <summary>From a simulation: its size, and per mission the system's stops and the components' failures.</summary>
    public SimulatedCounts? Counts { get; init; }
}

/// <summary>The one component that in the long run would fail as often as the block, and be down as long.</summary>
internal sealed record BlockRates(string Name, double Availability, double FailureRate, double RepairRate);

/// <param name="Chances">In the long run, of 0, 1, 2 ... copies working.</param>
internal sealed record WorkingCopies(string Name, double[] Chances);

internal sealed record ModeCounts(int Component, int Mode, Measured Failures, Measured Downtime);

/// <param name="Modes">Component by component, and within each in the order of its modes.</param>
internal sealed record SimulatedCounts(int Runs, Measured Stops, Measured Failures, List<ModeCounts> Modes)
{
    /// <summary>The most downtime first.</summary>
    public IEnumerable<ModeCounts> ModesByDowntime => Modes.OrderByDescending(mode => mode.Downtime.Value);
}
