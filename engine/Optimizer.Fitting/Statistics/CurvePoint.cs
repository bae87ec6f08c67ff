namespace Optimizer.Fitting.Statistics;

/// <summary>A value against time, with its limits and its standard error.</summary>
internal sealed record CurvePoint(double Time, double Value, double Lower, double Upper, double Error = 0)
{
    private const int MostPoints = 400;

    /// <summary>A long curve is reported at only some evenly spaced steps, the last among them.</summary>
    public static bool IsReported(int step, int steps)
    {
        if (steps <= MostPoints)
            return true;

        long pointsBefore = (long)step * MostPoints / steps;
        long pointsAfter = (long)(step + 1) * MostPoints / steps;
        return pointsAfter > pointsBefore;
    }

    /// <summary>Limits taken on the logarithm, so that they stay above 0.</summary>
    public static CurvePoint WithLogLimits(double time, double value, double error, double z)
    {
        double logHalfWidth = z * error / value;
        return new CurvePoint(time, value, value * Math.Exp(-logHalfWidth), value * Math.Exp(logHalfWidth), error);
    }
}
