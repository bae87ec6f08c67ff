using Optimizer.Fleet.Paths;

namespace Optimizer.Fleet.Simulation;

internal enum Activity : byte
{
    Running,

    /// <summary>On standby.</summary>
    Idle,
    AwaitingSpare,

    /// <summary>For a unit bought outside the store.</summary>
    AwaitingEmergency,
    AwaitingCrew,
    UnderRepair,
    UnderReplacement,
    UnderService,
}

/// <summary>A machine and its unit, during a run.</summary>
internal struct MachineState
{
    public PathCursor Path;

    /// <summary>The unit's operating time. While it runs, this is its age when it started.</summary>
    public double Age;

    /// <summary>While it runs, the time at which the unit's age would have been 0.</summary>
    public double Origin;

    /// <summary>The age at which it will claim a spare; never once it has, or if it claims none ahead.</summary>
    public double ClaimAge;

    /// <summary>T, or never once it is due.</summary>
    public double DueAge;

    public int Failures;
    public Activity Activity;

    public bool IsDue;
    public bool HasClaim;

    /// <summary>Whether its unit has ended by failure, so that the job it waits for is a replacement.</summary>
    public bool HasEnded;

    public readonly bool CanRun => Activity <= Activity.Idle;

    public readonly double AgeAt(double now) => Activity == Activity.Running ? now - Origin : Age;
}
