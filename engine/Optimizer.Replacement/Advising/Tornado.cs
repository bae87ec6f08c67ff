using Optimizer.Core;
using Optimizer.Core.Advising;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Policies;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Replacement.Advising;

/// <summary>One-at-a-time sensitivity analysis.</summary>
internal static class Tornado
{
    // Every variant shares its random numbers with the original, so a small sample measures the ratio well.
    private const int MostBlocks = 4;
    private const int BlocksInAll = 100;

    /// <summary>The effects, largest first.</summary>
    public static async Task<List<InputEffect>> OfAsync(
        MachineScenario scenario,
        ReplacementEvaluation chosen,
        Pipeline pipeline
    )
    {
        // A posterior's medians stand for it here.
        var original = scenario with { Modes = [.. scenario.Modes.Select(mode => mode with { Draws = [] })] };
        var lower = new MachineVariants(original, chosen.Policy, 1 - InputEffect.Change).All();
        var higher = new MachineVariants(original, chosen.Policy, 1 + InputEffect.Change).All();
        MachineScenario[] scenarios =
        [
            original,
            .. lower.Concat(higher).Select(variant => (MachineScenario)variant.Scenario),
        ];

        // All variants are sampled as the original is, or they would not share their random numbers.
        var plan = PathPlan.For(original, chosen.Policy);
        if (!scenario.Simulation.IsFirstVersion)
            plan = plan with { OldestAge = chosen.Policy.ReplacementAge };
        int blocks = Math.Clamp(BlocksInAll / scenarios.Length, 1, MostBlocks);
        double[] costs = new double[scenarios.Length];
        await pipeline.RunAsync(costs.Length, i => costs[i] = CostRate(scenarios[i], plan, chosen.Policy, blocks));
        return InputEffect.Ranked(lower, costs, chosen);
    }

    /// <summary>
    /// NaN for a variant that cannot be simulated. It is no input of the user's, so it only loses its bar.
    /// </summary>
    private static double CostRate(MachineScenario scenario, PathPlan plan, ReplacementPolicy policy, int blocks)
    {
        try
        {
            return BlockSimulator.CostRate(scenario, plan, policy, blocks);
        }
        catch (Exception exception) when (exception is LimitExceededException or PluginException)
        {
            return double.NaN;
        }
    }
}
