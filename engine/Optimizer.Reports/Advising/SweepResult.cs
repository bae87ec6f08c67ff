using Optimizer.Core.Advising;

namespace Optimizer.Reports.Advising;

internal sealed record SweepPoint(string Value, StudyResult Result);

internal sealed record SweepResult(string Key, IReadOnlyList<SweepPoint> Points);
