namespace Optimizer.Core.Search;

internal static class ExhaustiveSearch
{
    private const int BatchSize = 2048;

    public static async Task RunAsync(AdmissibleSpace space, Evaluator evaluator)
    {
        for (long start = 0; start < space.Count; start += BatchSize)
        {
            long[] points = new long[Math.Min(BatchSize, space.Count - start)];
            for (int i = 0; i < points.Length; i++)
                points[i] = space[start + i];
            await evaluator.EvaluateAsync(points);
        }
    }
}
