namespace Optimizer.Core.Execution;

/// <summary>For callers that are not yet asynchronous.</summary>
internal static class Blocking
{
    public static void Run(this Pipeline pipeline, int count, Action<int> job, string? stage = null) =>
        Task.Run(() => pipeline.RunAsync(count, job, stage)).GetAwaiter().GetResult();

    public static void RunInPieces(this Pipeline pipeline, int count, Action<int> step) => pipeline.Run(count, step);

    public static T Await<T>(this Pipeline pipeline, Func<Task<T>> work) =>
        pipeline.StartAsync(work).GetAwaiter().GetResult();
}
