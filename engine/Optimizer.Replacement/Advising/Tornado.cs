using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Replacement.Advising;

/// <summary>The chosen policy's cost rate with one input lower, and higher, by <see cref="Tornado.Change"/>.</summary>
/// <param name="Input">The input's key in the scenario.</param>
internal sealed record InputEffect(string Input, double Lower, double Higher);

/// <summary>One-at-a-time sensitivity analysis.</summary>
internal static class Tornado
{
    public const double Change = 0.2;

    // Every variant shares its random numbers with the original, so a small sample measures the ratio well.
    private const int MostBlocks = 4;
    private const int BlocksInAll = 100;

    /// <summary>The effects, largest first.</summary>
    public static async Task<List<InputEffect>> OfAsync(
        Scenario scenario,
        ReplacementEvaluation chosen,
        Pipeline pipeline
    )
    {
        // A posterior's medians stand for it here.
        var original = scenario with { Modes = [.. scenario.Modes.Select(mode => mode with { Draws = [] })] };
        var lower = new InputVariants(original, chosen.Policy, 1 - Change).All();
        var higher = new InputVariants(original, chosen.Policy, 1 + Change).All();
        Scenario[] scenarios = [original, .. lower.Concat(higher).Select(variant => variant.Scenario)];

        // All variants are sampled as the original is, or they would not share their random numbers.
        var plan = PathPlan.For(original, chosen.Policy);
        if (!scenario.Simulation.IsFirstVersion)
            plan = plan with { OldestAge = chosen.Policy.ReplacementAge };
        int blocks = Math.Clamp(BlocksInAll / scenarios.Length, 1, MostBlocks);
        double[] costs = new double[scenarios.Length];
        await pipeline.RunAsync(costs.Length, i => costs[i] = CostRate(scenarios[i], plan, chosen.Policy, blocks));

        double scale = costs[0] > 0 ? chosen[Figures.CostRate] / costs[0] : 0;
        var effects = lower
            .Select(
                (variant, i) => new InputEffect(variant.Input, scale * costs[1 + i], scale * costs[1 + lower.Count + i])
            )
            .Where(effect => double.IsFinite(effect.Lower + effect.Higher) && effect.Lower != effect.Higher);
        return [.. effects.OrderByDescending(effect => Math.Abs(effect.Higher - effect.Lower))];
    }

    /// <summary>
    /// NaN for a variant that cannot be simulated. It is no input of the user's, so it only loses its bar.
    /// </summary>
    private static double CostRate(Scenario scenario, PathPlan plan, ReplacementPolicy policy, int blocks)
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
