using Optimizer.Systems.Logic;

namespace Optimizer.Systems.Results;

/// <param name="Probability">That the system has failed by the mission's end, were nothing repaired.</param>
internal sealed record StructureResult(
    double Probability,
    double CutSetCount,
    List<CutSet> Likeliest,
    List<Importance> Importance
);
