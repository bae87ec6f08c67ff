namespace Optimizer.Core.Execution;

/// <summary>A bound on threads. All pipelines that share one keep within it together.</summary>
internal sealed class Workers
{
    public const int MaxThreads = 1024;

    /// <param name="threads">Null for one on each core.</param>
    public Workers(int? threads = null)
    {
        Threads = threads ?? Environment.ProcessorCount;
        Scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Threads).ConcurrentScheduler;
    }

    public int Threads { get; }

    public TaskScheduler Scheduler { get; }
}
