using Optimizer.Core.Execution;
using Optimizer.Core.Models;

namespace Optimizer.Files.Models;

/// <summary>A failure model, with the draws of its posterior if it has one.</summary>
internal sealed record UncertainModel(ModelSpec Model, ImmutableArray<ModelSpec> Draws)
{
    public UncertainModel Rescale(double factor) =>
        new(Model.Rescale(factor), [.. Draws.Select(draw => draw.Rescale(factor))]);

    /// <summary>
    /// A fit lists its draws from the quickest to fail to the slowest. Modes are fitted apart, so all but the first are
    /// shuffled, or the worst draws of every mode would go together.
    /// </summary>
    public UncertainModel PairedAs(int mode)
    {
        if (mode == 0)
            return this;

        var random = RandomStream.For(mode, RandomUse.Fitting);
        double[] sortKeys = new double[Draws.Length];
        for (int i = 0; i < sortKeys.Length; i++)
            sortKeys[i] = random.NextUniform();
        var order = Enumerable.Range(0, Draws.Length).OrderBy(i => sortKeys[i]);
        return this with { Draws = [.. order.Select(i => Draws[i])] };
    }
}
