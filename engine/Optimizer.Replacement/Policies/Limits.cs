namespace Optimizer.Replacement.Policies;

/// <param name="CoverPlanned">Whether the spares must cover the horizon's planned replacements.</param>
internal sealed record Limits(double? Budget = null, double? MinAvailability = null, bool CoverPlanned = true)
{
    public const string BudgetKey = "budget";
    public const string MinAvailabilityKey = "min_availability";

    /// <summary>Both numbers of its breach count spares.</summary>
    public const string CoverPlannedKey = "cover_planned";
}
