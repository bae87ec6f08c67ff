using Optimizer.Core.Models;

namespace Optimizer.Systems.Models;

/// <summary>Has either failure modes or a fixed probability of being failed.</summary>
internal sealed record Component(string Name, ImmutableArray<FailureMode> Modes, double? Probability = null)
{
    public bool IsRepairable => Modes.Any(mode => !mode.IsCritical);
}
