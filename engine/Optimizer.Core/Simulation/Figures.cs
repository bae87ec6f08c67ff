using System.Runtime.CompilerServices;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>The definitions of the objectives.</summary>
internal static class Figures
{
    /// <summary>Fills <paramref name="values"/> in the order of <see cref="Figure.All"/>.</summary>
    public static void Compute(Scenario scenario, Policy policy, in CycleTotals totals, Span<double> values)
    {
        var (planned, corrective, share, replacementTime, cycle) = MeanCycle(scenario, totals);
        double replacementCost =
            (planned * scenario.Planned.CostAt(share)) + (corrective * scenario.Corrective.CostAt(share));

        values[Figure.CostRate.Index] =
            (((totals.RepairCost + ServiceCost(scenario, totals)) / totals.Cycles) + replacementCost) / cycle;
        values[Figure.Failures.Index] = (totals.Repairs + totals.Corrective) / totals.Cycles;
        values[Figure.ResidualLife.Index] = totals.ResidualLife / totals.Cycles;
        values[Figure.Availability.Index] = 1 - (((totals.Downtime / totals.Cycles) + replacementTime) / cycle);
        values[Figure.Investment.Index] = scenario.InvestmentOf(policy);
        values[Figure.StockShare.Index] = share;
    }

    public static double[] Of(Scenario scenario, Policy policy, in CycleTotals totals)
    {
        double[] values = new double[Figure.All.Length];
        Compute(scenario, policy, totals, values);
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                throw new LimitExceededException(
                    "failure",
                    "the lives or costs are so extreme that a figure cannot be computed; check the parameters and their units"
                );
        }

        return values;
    }

    public static EvaluationDetail DetailOf(Scenario scenario, in CycleTotals totals)
    {
        var (planned, corrective, share, _, cycle) = MeanCycle(scenario, totals);
        double[] parts = new double[EvaluationDetail.Parts];
        parts[(int)CostPart.Repairs] = totals.RepairCost / totals.Cycles / cycle;
        parts[(int)CostPart.Servicing] = ServiceCost(scenario, totals) / totals.Cycles / cycle;
        parts[(int)CostPart.PlannedReplacements] = planned * scenario.Planned.InStock.Cost / cycle;
        parts[(int)CostPart.CorrectiveReplacements] = corrective * scenario.Corrective.InStock.Cost / cycle;
        parts[(int)CostPart.OutOfStock] =
            ((planned * scenario.Planned.SurchargeAt(share)) + (corrective * scenario.Corrective.SurchargeAt(share)))
            / cycle;
        return new EvaluationDetail(planned, parts, []);
    }

    /// <summary>Updates the means of <paramref name="earlier"/> sets of values with one more. Equal values keep their mean exactly.</summary>
    public static void AddToMean(double[] means, double[] values, int earlier)
    {
        for (int i = 0; i < means.Length; i++)
            means[i] += (values[i] - means[i]) / (earlier + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ServiceCost(Scenario scenario, in CycleTotals totals) =>
        totals.Services * (scenario.Servicing?.Work.Cost ?? 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cycle MeanCycle(Scenario scenario, in CycleTotals totals)
    {
        double corrective = totals.Corrective / totals.Cycles,
            planned = 1 - corrective,
            share = totals.StockShare / totals.Cycles;
        double replacementTime =
            (planned * scenario.Planned.TimeAt(share)) + (corrective * scenario.Corrective.TimeAt(share));
        return new Cycle(
            planned,
            corrective,
            share,
            replacementTime,
            (totals.Length / totals.Cycles) + replacementTime
        );
    }

    private readonly record struct Cycle(
        double PlannedShare,
        double CorrectiveShare,
        double StockShare,
        double ReplacementTime,
        double Length
    );
}
