using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Engine.Requests;
using Optimizer.Files.Scenarios;
using Optimizer.Fleet;
using Optimizer.Fleet.Policies;
using Optimizer.Replacement;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fits;

namespace Optimizer.Engine.Scenarios;

/// <summary>A scenario that has its failure modes, and so can be simulated.</summary>
/// <param name="OwnWarnings">What was odd in its keys or doubtful in its fit.</param>
/// <param name="Fits">Those made of its records; null if it names none.</param>
internal sealed record ReadyScenario(
    Scenario Scenario,
    ScenarioFile File,
    IReadOnlyList<string> OwnWarnings,
    FitRecord? Fits
)
{
    /// <summary>Its own, and those of the saved result that it came from.</summary>
    public IReadOnlyList<string> Warnings { get; } = [.. File.SavedWarnings.Union(OwnWarnings)];

    /// <param name="analyse">Whether to take the closer look at the chosen policy that a report shows.</param>
    public Task<StudyResult> SearchAsync(bool analyse, Job job) =>
        File.WithinLimitsAsync(() =>
            Scenario is FleetScenario fleet
                ? FleetStudy.RunAsync(fleet, job.Pipeline, analyse)
                : PolicyStudy.RunAsync((MachineScenario)Scenario, job.Pipeline, analyse)
        );
}
