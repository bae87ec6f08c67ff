using Optimizer.Replacement;

namespace Optimizer.Reports.Policies;

internal sealed record SweepPoint(string Value, StudyResult Result);

internal sealed record SweepResult(string Key, IReadOnlyList<SweepPoint> Points);
