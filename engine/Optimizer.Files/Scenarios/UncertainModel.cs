using Optimizer.Core.Execution;
using Optimizer.Core.Models;

namespace Optimizer.Files.Scenarios;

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
        var random = RandomStream.For(mode, RandomUse.Fitting);
        return mode == 0 ? this : this with { Draws = [.. Draws.OrderBy(_ => random.NextUniform())] };
    }
}
