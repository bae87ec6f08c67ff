using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Fleet.Policies;
using Optimizer.Reports.Advising;

namespace Optimizer.Reports.Fleets;

internal sealed class FleetRemarkWords(FleetScenario scenario, Advice advice) : RemarkWords(scenario, advice)
{
    private readonly FleetScenario _scenario = scenario;
    private readonly ReplacementEvaluation _chosen = advice.Chosen;

    public override string Describe(Remark remark) =>
        remark.Kind switch
        {
            RemarkKind.BudgetBinds =>
                $"The budget allows no more stock, and {Numbers.Percent(1 - _chosen[FleetFigures.FillRate], 0)} of the failures that call for a spare will find none.",
            RemarkKind.NearFillRateLimit =>
                "The fill rate is so near its limit that the simulation cannot be sure it is met.",
            RemarkKind.DowntimeHasNoPrice => FreeDowntime(remark.Instead!),
            RemarkKind.ManyUnitsOverdue => Backlog(),
            RemarkKind.StockAboveRule =>
                "Today's shelf holds more than the rule would ever buy. The cost includes holding it until it is used.",
            RemarkKind.OrdersNotCombined =>
                "Each lot for a shutdown is charged as an order of its own. If you would place one order for all, give `store.combine_orders: true`.",
            _ => base.Describe(remark),
        };

    private string Backlog()
    {
        string overdue = Numbers.Short(_scenario.Overdue(_chosen.Policy));
        string pace =
            _scenario.Crews is null && _scenario.Shutdowns is null
                ? "as soon as their parts are there, all at once. If that is more than your people can do, give `fleet.crews`"
                : "as fast as parts, crews and shutdowns allow";
        return $"{overdue} units are already past their replacement age. The plan replaces them {pace}.";
    }

    private string FreeDowntime(ReplacementEvaluation better)
    {
        double extraCost = better[Figures.CostRate] - _chosen[Figures.CostRate];
        double machinesGained = (better[Figures.Availability] - _chosen[Figures.Availability]) * _scenario.Needed;
        return $"Downtime has no price here, and that is what makes this policy look cheap: {Numbers.Percent(1 - _chosen[Figures.Availability])} of the output is lost. "
            + $"If one {_scenario.TimeUnit} without a machine costs more than {Numbers.Rounded(extraCost / machinesGained, 2)}, "
            + $"{PolicyText.Symbols(_scenario.Space, better.Policy)} is cheaper. Give that cost as `lost_production`.";
    }
}
