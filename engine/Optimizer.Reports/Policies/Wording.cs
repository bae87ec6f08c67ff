using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Fleet;
using Optimizer.Fleet.Policies;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Advising;
using Optimizer.Reports.Fleets;
using Optimizer.Reports.Machines;

namespace Optimizer.Reports.Policies;

/// <summary>Picks the words for one machine or for a fleet.</summary>
internal static class Wording
{
    /// <param name="result">It has a recommendation.</param>
    public static AdviceWords Advice(StudyResult result) =>
        result is FleetResult fleet
            ? new FleetAdviceWords(fleet)
            : new MachineAdviceWords((MachineScenario)result.Scenario, result.Advice!);

    /// <summary>Rows of a label and its value.</summary>
    public static List<string[]> Inputs(Scenario scenario) =>
        scenario is FleetScenario fleet
            ? new FleetInputs(fleet).Rows()
            : new MachineInputs((MachineScenario)scenario).Rows();

    public static IEnumerable<string> Method(StudyResult result) =>
        result is FleetResult fleet ? FleetMethod.Paragraphs(fleet) : MachineMethod.Paragraphs(result);
}
