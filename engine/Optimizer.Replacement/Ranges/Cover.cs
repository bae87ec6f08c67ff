using Optimizer.Core.Policies;
using Optimizer.Core.Problems;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Ranges;

/// <summary>
/// The limit that spares cover the planned replacements. Unless stated, it holds only while it is cheap.
/// </summary>
internal static class Cover
{
    private const double ToleratedCost = 0.01;

    public static MachineScenario Covering(this MachineScenario scenario, bool covers) =>
        scenario with
        {
            Limits = scenario.Limits with { CoverPlanned = covers },
        };

    public static bool CostsLittle(Evaluation covered, Evaluation uncovered) =>
        covered[Figures.CostRate] <= (1 + ToleratedCost) * uncovered[Figures.CostRate];
}
