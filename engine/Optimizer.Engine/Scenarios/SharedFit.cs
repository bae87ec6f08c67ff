using System.Diagnostics.CodeAnalysis;
using Optimizer.Engine.Requests;
using Optimizer.Files.Fits;

namespace Optimizer.Engine.Scenarios;

/// <summary>
/// A fit that is made once for all the scenarios that ask for it. If the job that is making it is cancelled, the next
/// one to ask starts again.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is unused holds nothing to free.")]
internal sealed class SharedFit(FitRequest request)
{
    private readonly SemaphoreSlim _turn = new(1);
    private volatile RecordedModes? _made;

    /// <summary>Null until the fit has been made.</summary>
    public RecordedModes? Made => _made;

    public async Task<RecordedModes> MakeAsync(Job job)
    {
        await _turn.WaitAsync(job.Cancellation);
        try
        {
            _made ??= await RecordedModes.FitAsync(request, job);
            return _made;
        }
        finally
        {
            _turn.Release();
        }
    }
}
