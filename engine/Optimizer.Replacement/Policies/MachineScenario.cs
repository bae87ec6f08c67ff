using Optimizer.Core.Models;
using Optimizer.Core.Policies;
using Optimizer.Core.Problems;

namespace Optimizer.Replacement.Policies;

/// <summary>One machine in the long run. It has a horizon wherever it has <see cref="Spares"/>.</summary>
internal sealed record MachineScenario : Scenario
{
    public required ReplacementWork Planned { get; init; }

    public required ReplacementWork Corrective { get; init; }

    /// <summary>Null where there is no stock question: y is 0 and every replacement counts as from stock.</summary>
    public SparePrices? Spares { get; init; }

    public override bool HasSpares => Spares is not null;

    public override ImmutableArray<Figure> Reported => MachineFigures.All;

    public override Baseline[] Baselines => Baseline.All;

    public override CostPart[] CostParts =>
        [
            CostPart.Repairs,
            CostPart.Servicing,
            CostPart.PlannedReplacements,
            CostPart.CorrectiveReplacements,
            CostPart.OutOfStock,
            CostPart.LostProduction,
        ];

    protected override IEnumerable<Duration?> OwnDurations =>
        [Planned.InStock.Time, Planned.OutOfStock.Time, Corrective.InStock.Time, Corrective.OutOfStock.Time];

    public override double? FailureRateOf(ReplacementEvaluation evaluation)
    {
        double planned = evaluation.Detail.PlannedShare;
        double stockShare = evaluation[MachineFigures.StockShare];
        double replacing = (planned * Planned.TimeAt(stockShare)) + ((1 - planned) * Corrective.TimeAt(stockShare));
        return evaluation[Figures.Failures] / (evaluation.Detail.MeanAge + replacing);
    }

    public override double InvestmentOf(ReplacementPolicy policy) =>
        (Spares?.Of(policy.Spares) ?? 0) + (OptionOf(policy)?.Investment ?? 0);

    public override Breach[] BreachesBeforeSimulation(Policy policy) =>
        Constraints.BeforeSimulation(this, (ReplacementPolicy)policy);

    public override Breach[] Breaches(Evaluation evaluation) => Constraints.AfterSimulation(this, evaluation);
}
