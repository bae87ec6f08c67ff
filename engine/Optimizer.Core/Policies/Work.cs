using Optimizer.Core.Models;

namespace Optimizer.Core.Policies;

internal sealed record Work(double Cost, Duration Time);

/// <summary>An imperfect preventive action on all modes, after every P of operating time.</summary>
internal sealed record Servicing(Work Work, Effect Effect);

/// <summary>One way of having failures repaired. What it leaves out stays as each mode has it.</summary>
internal sealed record RepairOption(string Name, double? Q, Duration? Time, RepairCost? Cost, double Investment)
{
    public const int MaxPerScenario = 20;

    public FailureMode AppliedTo(FailureMode mode) =>
        mode with
        {
            RepairTime = Time ?? mode.RepairTime,
            RepairCost = Cost ?? mode.RepairCost,
        };
}
