using MathNet.Numerics.Distributions;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Exact;

/// <summary>Availability where every failure has a crew: each component is a chain of its own, and the structure combines them.</summary>
internal sealed class IndependentSolution(ComponentBehaviour[] components, DiagramBuilder builder)
{
    private readonly Chance[] _steady = Array.ConvertAll(components, component => component.Steady);

    public AvailabilityResult Solve(SystemModel system, DecisionDiagram diagram, double[] times)
    {
        var (point, mean) = Quadrature.Curves(
            time => diagram.ChanceOf(Array.ConvertAll(components, component => component.WithRepair(time))).Working,
            times
        );
        var result = new AvailabilityResult(AvailabilityMethod.Independent, point, mean);
        if (!system.Components.Any(component => component.IsRepairable))
            return result;

        return result with
        {
            Steady = diagram.ChanceOf(_steady).Working,
            Components = _steady,
            Blocks = [.. ReportedBlocks.Of(system).Select(block => RatesOf(block.Name, block.Formula))],
            Copies = [.. ReportedBlocks.Copies(system).Select(block => CopiesOf(block.Name, (Gate)block.Formula))],
        };
    }

    /// <summary>A block fails whenever a component fails while the block hangs on it.</summary>
    public BlockRates RatesOf(string name, Formula block)
    {
        var diagram = builder.Build(block);
        var (down, up) = diagram.ChanceOf(_steady);
        double frequency = diagram
            .Conditionals(_steady)
            .Select(
                (given, i) =>
                    given.Difference * _steady[i].Working * (components[i].Rates?.Sum(mode => mode.Failure) ?? 0)
            )
            .Sum();
        return new BlockRates(name, up, frequency / up, frequency / down);
    }

    private WorkingCopies CopiesOf(string name, Gate copies)
    {
        int count = copies.Inputs.Length;
        double down = Math.Min(1, builder.Build(copies.Inputs[0]).ChanceOf(_steady).Failed);
        return new WorkingCopies(
            name,
            [.. Enumerable.Range(0, count + 1).Select(working => Binomial.PMF(down, count, count - working))]
        );
    }
}
