using Optimizer.Core.Models;

namespace Optimizer.Files.Models;

/// <summary>What a <c>repair</c> section gives; null for what it leaves to the one further out.</summary>
internal sealed record RepairKeys(bool IsGiven, Duration? Time, RepairCost? Cost)
{
    public RepairKeys Or(RepairKeys outer) => new(IsGiven || outer.IsGiven, Time ?? outer.Time, Cost ?? outer.Cost);
}

/// <summary>What a unit's own <c>repair</c> says for all its modes.</summary>
internal sealed record UnitRepair(RepairKeys Keys, bool ActsOnAllModes);
