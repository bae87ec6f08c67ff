using Optimizer.Engine.UseCases;

namespace Optimizer.Cli;

/// <summary>
/// Until the simulation starts only one core has work, and most of that is loading libraries. This has a second core
/// load those that come later.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => _ = Preloading.RunAsync()) { IsBackground = true }.Start();
    }
}
