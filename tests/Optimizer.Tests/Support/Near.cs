using Optimizer.Core.Problems;

namespace Optimizer.Tests.Support;

internal static class Near
{
    /// <summary>Four standard errors: a right figure falls outside once in 16,000 times.</summary>
    public const double Errors = 4;

    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * tolerance);

    /// <param name="slack">The uncertainty of the expected value itself.</param>
    public static void WithinErrors(double expected, Evaluation evaluation, Figure figure, double slack = 1e-12) =>
        Assert.Equal(expected, evaluation[figure], (Errors * evaluation.ErrorOf(figure)) + slack);
}
