using System.Collections.Concurrent;

namespace Optimizer.Core.Execution;

/// <summary>Lends working buffers to jobs, so that there are only as many as there are threads.</summary>
internal sealed class Pool<T>(Func<T> create)
    where T : class
{
    private readonly ConcurrentQueue<T> _idle = new();

    public void Use(Action<T> job)
    {
        var item = _idle.TryDequeue(out var idle) ? idle : create();
        job(item);
        _idle.Enqueue(item);
    }
}
