namespace Optimizer.Fitting.Statistics;

/// <summary>A test statistic, and the chance of one so extreme if nothing were amiss.</summary>
internal sealed record TestResult(double Statistic, double P)
{
    private const double SignificanceLevel = 0.05;

    public bool IsSignificant => P < SignificanceLevel;
}
