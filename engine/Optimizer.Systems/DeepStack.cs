using System.Runtime.ExceptionServices;

namespace Optimizer.Systems;

/// <summary>
/// Recursion over gates and decision diagrams goes as deep as the model is large, so it gets a stack to match. The
/// caller's thread waits meanwhile, so the work must not wait for a pipeline.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 512 << 20;

    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? fault = null;
        var thread = new Thread(WorkAndCatch, Bytes);
        thread.Start();
        thread.Join();
        fault?.Throw();
        return result;

        void WorkAndCatch()
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                fault = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
