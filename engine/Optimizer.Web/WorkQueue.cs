using System.Threading.RateLimiting;
using Optimizer.Engine.Requests;

namespace Optimizer.Web;

/// <summary>Lets a few requests work and a few more wait. Work ends when its request or the server does.</summary>
internal sealed class WorkQueue(Workspace workspace, CancellationToken stop) : IDisposable
{
    public const int Working = 2;
    public const int Waiting = 16;

    private readonly ConcurrencyLimiter _limiter = new(new() { PermitLimit = Working, QueueLimit = Waiting });

    /// <returns>False, at once, if the queue is full.</returns>
    public async Task<bool> TryAsync(Func<Runner, Task> respond, CancellationToken aborted)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stop, aborted);
        using var lease = await _limiter.AcquireAsync(1, either.Token);
        if (lease.IsAcquired)
            await respond(new Runner(workspace, either.Token));
        return lease.IsAcquired;
    }

    public void Dispose() => _limiter.Dispose();

    /// <summary>One request's turn.</summary>
    internal sealed class Runner(Workspace workspace, CancellationToken cancellation)
    {
        public Task<T> StartAsync<T>(Func<Job, Task<T>> work) => workspace.StartAsync(work, cancellation);
    }
}
