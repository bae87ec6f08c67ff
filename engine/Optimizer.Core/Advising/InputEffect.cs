using Optimizer.Core.Policies;
using Optimizer.Core.Problems;

namespace Optimizer.Core.Advising;

/// <summary>The chosen policy's cost rate with one input lower, and higher, by <see cref="Change"/>.</summary>
/// <param name="Input">The input's key in the scenario.</param>
internal sealed record InputEffect(string Input, double Lower, double Higher)
{
    public const double Change = 0.2;

    /// <summary>The effects, largest first.</summary>
    /// <param name="costs">
    /// On one small sample: of the scenario itself, of each lower variant, and of each higher one.
    /// </param>
    public static List<InputEffect> Ranked(List<InputVariant> lower, double[] costs, Evaluation chosen)
    {
        double scale = costs[0] > 0 ? chosen[Figures.CostRate] / costs[0] : 0;
        var effects = lower
            .Select(
                (variant, i) => new InputEffect(variant.Input, scale * costs[1 + i], scale * costs[1 + lower.Count + i])
            )
            .Where(effect => double.IsFinite(effect.Lower + effect.Higher) && effect.Lower != effect.Higher);
        return [.. effects.OrderByDescending(effect => Math.Abs(effect.Higher - effect.Lower))];
    }
}
