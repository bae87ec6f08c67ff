using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Systems;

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
