using System.Text.Json.Nodes;
using Optimizer.Core.Execution;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;

namespace Optimizer.Cli;

/// <summary>
/// Until the simulation starts only one core has work, and most of that is loading libraries. This has a second core
/// load, by using them once on nothing, those that come later.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.Start();
    }

    private static void Run()
    {
        YamlLoader.Load("a: { b: [1.5] }", "", new Problems());
        new Pipeline(new Workers(1)).Run(40, _ => { });
        Json.ToBytes(
            new JsonObject
            {
                ["a"] = Json.Numbers([1.5]),
                ["b"] = Numbers.Short(1.5),
                ["c"] = 1,
                ["d"] = 1L,
                ["e"] = true,
            }
        );
    }
}
