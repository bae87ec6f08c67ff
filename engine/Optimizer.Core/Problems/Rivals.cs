namespace Optimizer.Core.Problems;

internal static class Rivals
{
    /// <summary>Each policy followed by its rivals, without repeats.</summary>
    public static List<Policy> WithRivals(this IProblem problem, IEnumerable<Policy> policies) =>
        [.. policies.SelectMany(policy => problem.RivalsOf(policy).Prepend(policy)).Distinct()];
}
