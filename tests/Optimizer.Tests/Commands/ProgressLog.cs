using System.Collections.Concurrent;
using Optimizer.Engine;

namespace Optimizer.Tests.Commands;

/// <summary>Keeps every step of progress, and may act on each before the work goes on.</summary>
internal sealed class ProgressLog(Action<StudyProgress>? onStep = null) : IProgress<StudyProgress>
{
    public ConcurrentQueue<StudyProgress> Steps { get; } = new();

    public int Count(string stage) => Steps.Count(step => step.Stage == stage);

    public void Report(StudyProgress value)
    {
        Steps.Enqueue(value);
        onStep?.Invoke(value);
    }
}
