namespace Optimizer.Core.Policies;

/// <summary>A quantity reported for every policy. The first five can be objectives.</summary>
/// <param name="Index">Its place in <see cref="All"/> and in an <see cref="Evaluation"/>'s arrays.</param>
/// <param name="Key">Its key in files and its column.</param>
/// <param name="Sign">1 where less is better, −1 where more is.</param>
internal sealed record Figure(int Index, string Key, string Label, int Sign, bool IsSimulated = true)
{
    public static Figure CostRate { get; } = new(0, "cost_rate", "Cost rate", 1);

    public static Figure Failures { get; } = new(1, "failures", "Failures per cycle", 1);

    public static Figure ResidualLife { get; } = new(2, "residual_life", "Residual life", 1);

    public static Figure Availability { get; } = new(3, "availability", "Availability", -1);

    public static Figure Investment { get; } = new(4, "investment", "Investment", 1, IsSimulated: false);

    public static Figure StockShare { get; } = new(5, "stock_share", "Stock share", -1);

    public static ImmutableArray<Figure> Objectives { get; } =
    [CostRate, Failures, ResidualLife, Availability, Investment];

    public static ImmutableArray<Figure> All { get; } = [.. Objectives, StockShare];
}
