using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Simulation;

/// <summary>The sums of one block of runs. Times are running times: the calendar without its shutdowns.</summary>
/// <param name="times">Ascending from 0; the mission ends at the last.</param>
internal sealed class MissionTally(double[] times, int modes)
{
    /// <summary>Runs that are down at each time.</summary>
    public double[] Down { get; } = new double[times.Length];

    /// <summary>The system's downtime between each time and the one before.</summary>
    public double[] Downtime { get; } = new double[times.Length];

    public double[] ModeFailures { get; } = new double[modes];

    public double[] ModeDowntime { get; } = new double[modes];

    public double Stops { get; private set; }

    /// <summary>Records a stop of the system.</summary>
    /// <param name="searchFrom">A step that is not past the stop's start.</param>
    /// <returns>The first step at or after the start, from which to search for the run's next stop.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddStop(double start, double end, int searchFrom)
    {
        Stops++;
        int firstStep = searchFrom;
        while (times[firstStep] < start)
            firstStep++;

        double countedTo = start;
        for (int step = firstStep; step < times.Length; step++)
        {
            Downtime[step] += Math.Min(end, times[step]) - countedTo;
            bool isStillDown = times[step] < end;
            if (!isStillDown)
                break;
            Down[step]++;
            countedTo = times[step];
        }

        return firstStep;
    }
}
