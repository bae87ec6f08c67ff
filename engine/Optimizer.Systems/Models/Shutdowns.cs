namespace Optimizer.Systems.Models;

/// <summary>
/// The plant runs for <paramref name="After"/>, stands for <paramref name="Duration"/>, and so on. Nothing ages while
/// it stands.
/// </summary>
internal sealed record Shutdowns(double After, double Duration)
{
    public static Shutdowns None { get; } = new(double.PositiveInfinity, 0);

    private double Period => After + Duration;

    public double RunningTimeBy(double calendar)
    {
        if (calendar <= After)
            return calendar;

        double wholePeriods = Math.Floor(calendar / Period);
        return (wholePeriods * After) + Math.Min(After, calendar % Period);
    }

    public double CalendarTimeAt(double running)
    {
        if (running < After)
            return running;

        double shutdownsPassed = Math.Floor(running / After);
        return running + (shutdownsPassed * Duration);
    }

    public bool IsStanding(double calendar)
    {
        if (calendar <= After)
            return false;

        double phase = calendar % Period;
        return phase > After || phase == 0;
    }
}
