namespace Optimizer.Fitting.Statistics;

/// <summary>A value against time, with its limits.</summary>
internal sealed record CurvePoint(double Time, double Value, double Lower, double Upper, double Error = 0)
{
    /// <summary>A longer curve is reported at this many of its steps, evenly spaced and with the last among them.</summary>
    public const int MostPoints = 400;

    public static bool IsReported(int step, int steps) =>
        steps <= MostPoints || (long)(step + 1) * MostPoints / steps != (long)step * MostPoints / steps;

    /// <summary>Limits taken on the logarithm, so that they stay above 0.</summary>
    public static CurvePoint Positive(double time, double value, double error, double z) =>
        new(time, value, value * Math.Exp(-z * error / value), value * Math.Exp(z * error / value), error);
}

/// <summary>A test statistic, and the chance of one so extreme if nothing were amiss.</summary>
internal sealed record TestResult(double Statistic, double P);
