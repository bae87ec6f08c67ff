using Optimizer.Core.Problems;

namespace Optimizer.Replacement.Policies;

/// <summary>What is reported for every <see cref="ReplacementPolicy"/>.</summary>
internal static class Figures
{
    public static Figure CostRate { get; } =
        new(0, "cost_rate", "Cost rate", Goal.Least) { Title = "Cost per {unit}", Digits = 5 };

    public static Figure Failures { get; } =
        new(1, "failures", "Failures per cycle", Goal.Least) { Heading = "Failures" };

    public static Figure ResidualLife { get; } =
        new(2, "residual_life", "Residual life", Goal.Least) { Title = "Residual life ({units})" };

    public static Figure Availability { get; } =
        new(3, "availability", "Availability", Goal.Most) { IsShare = true, Digits = 3 };

    public static Figure Investment { get; } = new(4, "investment", "Investment", Goal.Least) { IsSimulated = false };

    public static Figure StockShare { get; } =
        new(5, "stock_share", "Stock share", Goal.Most)
        {
            CanBeObjective = false,
            IsShare = true,
            Digits = 1,
        };

    public static ImmutableArray<Figure> All { get; } =
    [CostRate, Failures, ResidualLife, Availability, Investment, StockShare];

    public static ImmutableArray<Figure> Objectives { get; } = [.. All.Where(figure => figure.CanBeObjective)];
}
