using Optimizer.Systems.Logic;

namespace Optimizer.Systems;

/// <summary>A figure and its standard error, which is 0 for an exact one.</summary>
internal readonly record struct Measured(double Value, double Error = 0);

internal sealed record ReliabilityResult(double AtMission, double[] Curve, double? MeanLife, double? MedianLife);

/// <param name="Probability">That the system has failed by the mission's end, were nothing repaired.</param>
internal sealed record StructureResult(
    double Probability,
    double CutSetCount,
    List<CutSet> Likeliest,
    List<Importance> Importance
);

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

    /// <summary>Each component's share of time down: in the long run if that is known, otherwise over the mission.</summary>
    public Chance[] Components { get; init; } = [];

    public List<BlockRates> Blocks { get; init; } = [];

    public List<WorkingCopies> Copies { get; init; } = [];

    /// <summary>The long-run chance of each state of a chain that the user gave.</summary>
    public double[] States { get; init; } = [];

    /// <summary>From a simulation: its size, and per mission the system's stops and the components' failures.</summary>
    public SimulatedCounts? Counts { get; init; }
}

/// <summary>The one component that would fail as often, and be down as long, as the block does in the long run.</summary>
internal sealed record BlockRates(string Name, double Availability, double FailureRate, double RepairRate);

/// <param name="Chances">In the long run, of 0, 1, 2 ... copies working.</param>
internal sealed record WorkingCopies(string Name, double[] Chances);

internal sealed record ModeCounts(int Component, int Mode, Measured Failures, Measured Downtime);

internal sealed record SimulatedCounts(int Runs, Measured Stops, Measured Failures, List<ModeCounts> Modes);

/// <summary>All that is known of a system. A part that does not apply is null.</summary>
/// <param name="Times">Even steps from 0 to the mission's end, at which every curve is given.</param>
internal sealed record Assessment(SystemModel System, double[] Times)
{
    public StructureResult? Structure { get; init; }

    public ReliabilityResult? Reliability { get; init; }

    public AvailabilityResult? Availability { get; init; }

    /// <summary>The ranking by share of the time down, where anything is repaired.</summary>
    public List<Importance>? DowntimeImportance { get; init; }

    /// <summary>For each component, the chance that each of its modes is the first to fail.</summary>
    public double[][] FirstFailureShares { get; init; } = [];

    /// <summary>The mean availability up to one of the times, counting shutdowns as time down.</summary>
    public Measured WithPlannedStops(int step)
    {
        double share = step == 0 ? 1 : System.Shutdowns.RunningTimeBy(Times[step]) / Times[step];
        return new Measured(share * Availability!.Mean[step].Value, share * Availability.Mean[step].Error);
    }
}
