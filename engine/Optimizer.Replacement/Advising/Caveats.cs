using Optimizer.Core.Advising;
using Optimizer.Core.Policies;
using Optimizer.Replacement.Policies;

namespace Optimizer.Replacement.Advising;

/// <summary>Where the figures are right, but could be taken to answer another question.</summary>
internal sealed class Caveats(
    MachineScenario scenario,
    ReplacementEvaluation chosen,
    IReadOnlyList<ReplacementEvaluation> front
)
{
    public IEnumerable<Remark> Remarks()
    {
        bool plansReplacements = chosen.Detail.PlannedShare >= EvaluationDetail.Negligible;
        if (
            scenario.Spares is not null
            && plansReplacements
            && chosen.Policy.Spares < scenario.PlannedReplacements(chosen.Policy)
        )
            yield return new(RemarkKind.SparesDoNotCoverPlanned);
        if (!(scenario.LostProduction > 0) && BetterForDowntime() is { } better)
            yield return new(RemarkKind.DowntimeHasNoPrice, Instead: better);
        if (scenario.Spares is not null && scenario.Horizon < chosen.Detail.MeanAge)
            yield return new(RemarkKind.HorizonIsShort);
    }

    private static double CostOfOperating(ReplacementEvaluation evaluation) =>
        evaluation[Figures.CostRate] / evaluation[Figures.Availability];

    /// <summary>
    /// A unit that stands still does not wear, so unpriced downtime lowers the cost rate. This finds a dearer policy
    /// that is clearly cheaper for each hour that the unit works.
    /// </summary>
    private ReplacementEvaluation? BetterForDowntime()
    {
        ReplacementEvaluation? better = null;
        foreach (var each in front)
        {
            bool looksDearer = each[Figures.CostRate] > chosen[Figures.CostRate];
            if (looksDearer && CostOfOperating(each) < 0.99 * CostOfOperating(better ?? chosen))
                better = each;
        }

        return better;
    }
}
