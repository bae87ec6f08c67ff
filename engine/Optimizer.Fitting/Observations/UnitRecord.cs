namespace Optimizer.Fitting.Observations;

internal enum Ending
{
    Failure,
    Preventive,

    /// <summary>Observation ended with the unit still running. Only a unit's last run ends this way.</summary>
    Observation,
}

/// <summary>Operating time from one action to the next. It may be 0.</summary>
internal readonly record struct Run(double Length, Ending Ending)
{
    public bool EndsInFailure => Ending == Ending.Failure;
}

/// <summary>The history of one repairable unit, from new. It has at least one run.</summary>
internal sealed record UnitRecord(string Name, Run[] Runs)
{
    public double OperatingTime => Runs.Sum(run => run.Length);
}
