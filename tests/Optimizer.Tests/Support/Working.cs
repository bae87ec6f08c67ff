using Optimizer.Core.Execution;

namespace Optimizer.Tests.Support;

internal static class Working
{
    /// <summary>Does asynchronous work on all cores, and waits for it.</summary>
    public static T Do<T>(Func<Pipeline, Task<T>> work)
    {
        var pipeline = new Pipeline(new Workers());
        return pipeline.StartAsync(() => work(pipeline)).GetAwaiter().GetResult();
    }
}
