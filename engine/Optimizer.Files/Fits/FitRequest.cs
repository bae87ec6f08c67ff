using Optimizer.Fitting;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Fits;

/// <summary>Valid records, and the fit to make of them.</summary>
internal sealed record FitRequest(FitOrigin Origin, PlantRecords Records, FitSettings Settings)
{
    /// <summary>The table's.</summary>
    public string Path => Origin.Path;

    /// <summary>The groups that become a scenario's modes. The whole is one only where it stands alone.</summary>
    public List<RecordGroup> ModeGroups => [.. Records.Groups.Where(Records.IsModeOfScenario)];
}
