using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Replacement;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fronts;

namespace Optimizer.Reports.Policies;

/// <summary>The recommendation in a planner's words. The console, the report and the JSON all say it this way.</summary>
internal sealed class AdviceWords(Scenario scenario, Advice advice)
{
    public const string Certainty = "± is the simulation's 95% margin; it takes the inputs as right.";
    private readonly ReplacementEvaluation _chosen = advice.Chosen;
    private readonly string _unit = scenario.TimeUnit;

    /// <summary>What to do.</summary>
    public string Action => new ActionWords(scenario, advice).ToString();

    /// <summary>What it costs and saves, and how sure that is.</summary>
    public IEnumerable<string> Consequences
    {
        get
        {
            yield return Outcome();
            foreach (var comparison in Compared)
                yield return Against(comparison);
            if (_chosen.Spread is { } spread)
                yield return Uncertainty(spread);
        }
    }

    /// <summary>The comparisons worth showing. No rival comes twice, unless it is the current policy.</summary>
    public IEnumerable<Comparison> Compared =>
        advice
            .Comparisons.Where(IsWorthShowing)
            .DistinctBy(each => (each.Rival.Policy, each.Baseline == Baseline.Current));

    public IEnumerable<string> Remarks => advice.Remarks.Select(new RemarkWords(scenario, advice).Describe);

    public string Rule => RuleWords.Describe(scenario.Rule);

    /// <summary>The recommended policy and those shown beside it, each with its label.</summary>
    public IEnumerable<LabelledPolicy> Alternatives
    {
        get
        {
            yield return new("Recommended", _chosen);
            yield return new(Extreme("Cheapest", Figures.CostRate), advice.Cheapest);
            if (_chosen[Figures.Availability] < 1)
                yield return new(Extreme("Most available", Figures.Availability), advice.MostAvailable);
            if (scenario.HasInvestment)
                yield return new(Extreme("Least investment", Figures.Investment), advice.LeastInvestment);
            foreach (var comparison in Compared)
                yield return new(comparison.Baseline.Label, comparison.Rival);
        }
    }

    public static string Search(StudyResult result)
    {
        string front = Numbers.Count(result.Front.Count, "policy", "policies");
        string simulated = Numbers.Short(result.Evaluations);
        string sentence = result.IsComplete
            ? $"{front} on the front, from all {simulated} simulated."
            : $"{front} on the front, from {simulated} simulated by NSGA-II.";

        var (space, settings) = (result.Scenario.Space, result.Scenario.Search);
        if (settings.PartOf(space).Size == space.Size)
            return sentence;
        return $"{sentence} P was tried at {settings.MaxCostlyValues} of its values (search.max_intervals).";
    }

    private static string WithMargin(double value, double error) =>
        Numbers.WithMargin(value, Evaluation.ErrorsFor95 * error);

    // The front holds the true extreme only of an objective.
    private string Extreme(string label, Figure figure) =>
        scenario.Objectives.Contains(figure) ? label : label + " on the front";

    private bool IsWorthShowing(Comparison comparison)
    {
        if (comparison.Baseline == Baseline.Current)
            return true;
        if (comparison.Rival.Policy == _chosen.Policy)
            return false;
        bool showsWhatAgeAdds =
            comparison.IsClear && _chosen.Policy.FailureLimit > 1 && !advice.Has(RemarkKind.AgeNeverReached);
        return comparison.Baseline != Baseline.Unplanned || showsWhatAgeAdds;
    }

    private string Outcome()
    {
        string cost =
            $"It costs {WithMargin(_chosen[Figures.CostRate], _chosen.ErrorOf(Figures.CostRate))} per {_unit}";
        double availability = _chosen[Figures.Availability];
        return availability < 1
            ? $"{cost}, and the unit is available {Numbers.Percent(availability, 2)} of the time."
            : $"{cost}.";
    }

    private string Uncertainty(Spread spread)
    {
        string lower = Numbers.Short(spread.Lower[Figures.CostRate.Index], 3);
        string upper = Numbers.Short(spread.Upper[Figures.CostRate.Index], 3);
        string text =
            $"The records leave the model uncertain: with 90% certainty the cost is from {lower} to {upper} per {_unit}.";
        if (scenario.Limits.MinAvailability is not null)
        {
            double chance = spread.ChanceOfMeetingLimit;
            string said = chance > 0.99 ? "above 99%" : Numbers.Percent(chance, 0);
            text += $" The chance of meeting the availability limit is {said}.";
        }

        double cost = _chosen[Figures.CostRate];
        if (spread.Regret is { } regret && cost > 0)
        {
            text +=
                $" Knowing the true parameters would save {Numbers.Short(regret, 2)} per {_unit} "
                + $"({Numbers.Percent(regret / cost)}) on average: the expected regret.";
        }

        return text;
    }

    private string Against(Comparison comparison)
    {
        if (comparison.Rival.Policy == _chosen.Policy)
            return "This is the current policy.";

        string text = $"Against {Rival(comparison.Baseline)}, {Difference(comparison)}.";
        double extra = _chosen[Figures.Investment] - comparison.Rival[Figures.Investment];
        if (extra != 0)
        {
            string direction = extra > 0 ? "more" : "less";
            text += $" It needs {Numbers.Short(Math.Abs(extra))} {direction} investment, which that figure leaves out.";
        }

        if (comparison.Baseline == Baseline.Current)
        {
            foreach (var breach in scenario.Breaches(comparison.Rival))
                text += $" The current policy misses {LimitWords.Describe(breach)}.";
        }

        return text;
    }

    private string Rival(Baseline baseline)
    {
        if (baseline == Baseline.Current)
            return "the current policy";
        if (baseline == Baseline.Unplanned)
            return "the same policy without planned replacement";
        if (baseline == Baseline.Unserviced)
            return "the same policy without servicing";

        var policy = _chosen.Policy;
        string running = policy.FailureLimit > 1 ? "running to the first failure and replacing" : "running to failure";
        return policy.Spares > 0 ? running + ", with the same spares" : running;
    }

    private string Difference(Comparison comparison)
    {
        if (!comparison.IsClear)
            return "the difference in cost is too small to measure";

        double size = Math.Abs(comparison.Saving);
        double rivalCost = comparison.Rival[Figures.CostRate];
        string amount = $"{WithMargin(size, comparison.Error)} per {_unit}";
        string share = rivalCost > 0 ? $" ({Numbers.Percent(size / rivalCost)})" : "";
        string total = scenario.Horizon is { } horizon
            ? $", or about {Numbers.Rounded(size * horizon, 3)} over {TimeUnit.Describe(horizon, _unit)}"
            : "";
        return comparison.Saving > 0 ? $"it saves {amount}{share}{total}" : $"it costs {amount} more{share}{total}";
    }
}
