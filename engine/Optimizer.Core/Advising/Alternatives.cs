using Optimizer.Core.Policies;

namespace Optimizer.Core.Advising;

internal enum Advantage
{
    LowerCost,
    LessInvestment,
    LessDowntime,
    FewerFailures,
}

/// <summary>A policy of the front that is clearly better than the recommended one in one way.</summary>
internal sealed record Alternative(Advantage Advantage, ReplacementEvaluation Evaluation);

/// <summary>Picks alternatives that a planner might take. The front's extremes are mostly too dear for that.</summary>
internal sealed class Alternatives(
    Scenario scenario,
    ReplacementEvaluation chosen,
    IReadOnlyList<ReplacementEvaluation> front
)
{
    // Times the recommendation's cost. Investment is an exception, since the money may simply not be there.
    private const double Dearest = 1.5;

    public List<Alternative> All()
    {
        Alternative?[] alternatives =
        [
            Cheapest(Advantage.LowerCost, each => each[Figures.CostRate], share: 0.995),
            Cheapest(Advantage.LessInvestment, each => each[Figures.Investment], share: 0.5),
            Cheapest(Advantage.LessDowntime, each => 1 - each[Figures.Availability], share: 0.9),
            Cheapest(Advantage.FewerFailures, each => scenario.FailureRateOf(each) ?? 0, share: 0.7),
        ];
        return [.. alternatives.OfType<Alternative>()];
    }

    /// <summary>The cheapest policy that has at most this share of the recommendation's drawback.</summary>
    private Alternative? Cheapest(Advantage advantage, Func<ReplacementEvaluation, double> drawback, double share)
    {
        double allowed = share * drawback(chosen);
        if (!(allowed > 0))
            return null;

        ReplacementEvaluation? cheapest = null;
        foreach (var each in front)
        {
            if (drawback(each) <= allowed && (cheapest is null || each[Figures.CostRate] < cheapest[Figures.CostRate]))
                cheapest = each;
        }

        if (cheapest is null)
            return null;
        bool isTooDear = cheapest[Figures.CostRate] > Dearest * chosen[Figures.CostRate];
        return isTooDear && advantage != Advantage.LessInvestment ? null : new Alternative(advantage, cheapest);
    }
}
