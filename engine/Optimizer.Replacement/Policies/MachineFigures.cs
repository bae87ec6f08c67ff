using Optimizer.Core.Policies;
using Optimizer.Core.Problems;

namespace Optimizer.Replacement.Policies;

/// <summary>What is reported for a policy of one machine.</summary>
internal static class MachineFigures
{
    public static Figure StockShare { get; } =
        new(5, "stock_share", "Stock share", Goal.Most)
        {
            CanBeObjective = false,
            IsShare = true,
            Digits = 1,
        };

    public static ImmutableArray<Figure> All { get; } = [.. Figures.Common, StockShare];
}
