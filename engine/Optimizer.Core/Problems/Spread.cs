namespace Optimizer.Core.Problems;

/// <summary>How a policy's figures vary over the draws of a posterior.</summary>
/// <param name="Lower">Each figure's 5% point.</param>
/// <param name="Upper">Each figure's 95% point.</param>
/// <param name="ChanceOfMeetingLimit">The share of draws that meet <see cref="IProblem.Floor"/>.</param>
internal sealed record Spread(double[] Lower, double[] Upper, double ChanceOfMeetingLimit)
{
    /// <summary>
    /// The expected excess of its cost over the best for the true parameters. Only a search gives it.
    /// </summary>
    public double? Regret { get; init; }

    /// <param name="draws">The figures under each draw.</param>
    public static Spread Of(double[][] draws, FigureFloor floor)
    {
        double[] lower = new double[draws[0].Length];
        double[] upper = new double[lower.Length];
        for (int figure = 0; figure < lower.Length; figure++)
        {
            double[] byDraw = Array.ConvertAll(draws, values => values[figure]);
            (lower[figure], upper[figure]) = Interval.Of(byDraw);
        }

        int meeting = draws.Count(values => !floor.IsMissedBy(values[floor.Figure.Index]));
        return new Spread(lower, upper, meeting / (double)draws.Length);
    }
}
