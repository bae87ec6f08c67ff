namespace Optimizer.Core.Policies;

/// <param name="CoverPlanned">Whether the spares must cover the horizon's planned replacements.</param>
internal sealed record Limits(double? Budget = null, double? MinAvailability = null, bool CoverPlanned = true)
{
    public const string MinFillRateKey = "min_fill_rate";
    public const string BudgetKey = "budget";
    public const string MinAvailabilityKey = "min_availability";

    /// <summary>Both numbers of its breach count spares.</summary>
    public const string CoverPlannedKey = "cover_planned";

    /// <summary>Only a store has one.</summary>
    public double? MinFillRate { get; init; }
}
