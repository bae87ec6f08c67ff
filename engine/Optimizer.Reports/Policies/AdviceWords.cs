using Optimizer.Core.Problems;
using Optimizer.Files.Output;
using Optimizer.Replacement;
using Optimizer.Replacement.Advising;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Fronts;

namespace Optimizer.Reports.Policies;

/// <summary>
/// The recommendation in a planner's words. The console, the report and the JSON all say it this way.
/// </summary>
internal sealed class AdviceWords(Scenario scenario, Advice advice)
{
    public const string Certainty = "± is the simulation's 95% margin; it takes the inputs as right.";
    private const double WideMargin = 0.05;
    private readonly ReplacementEvaluation _chosen = advice.Chosen;
    private readonly CostWords _costs = new(scenario.TimeUnit);
    private readonly ComparisonWords _comparisons = new(scenario, advice);

    /// <summary>What to do. If today's practice is cheaper, that comes first.</summary>
    public string Action
    {
        get
        {
            string action = new ActionWords(scenario, advice).ToString();
            return _comparisons.CurrentIsCheaper() is { } caution ? $"{caution} Recommended instead: {action}" : action;
        }
    }

    /// <summary>What it costs and saves, and how sure that is.</summary>
    public IEnumerable<string> Consequences
    {
        get
        {
            yield return Outcome();
            foreach (var comparison in _comparisons.Shown)
                yield return _comparisons.Describe(comparison);
            if (_chosen.Spread is { } spread)
                yield return Uncertainty(spread);
        }
    }

    public IEnumerable<string> Remarks => advice.Remarks.Select(new RemarkWords(scenario, advice).Describe);

    public string Rule => RuleWords.Describe(scenario.Rule);

    public static string Search(StudyResult result)
    {
        string front = Numbers.Count(result.Front.Count, "policy", "policies");
        string simulated = Numbers.Short(result.Evaluations);
        var (space, settings) = (result.Scenario.Space, result.Scenario.Search);
        string sentence = result.IsListed
            ? $"{front} on the front, from all {simulated} allowed, listed one by one."
            : $"{front} on the front, from {simulated} tried in a search by NSGA-II, which may miss some.";
        if (settings.PartOf(space).Size == space.Size)
            return sentence;
        return $"{sentence} P was tried at only {settings.MaxCostlyValues} of its values (`search.max_intervals`).";
    }

    /// <summary>None if the policy buys no spares.</summary>
    public IEnumerable<string> OnLastSpare()
    {
        if (advice.LastSpare is not { } last)
            yield break;

        List<string> gains = [];
        if (last.Saving > 1e-4 * _chosen[Figures.CostRate])
            gains.Add($"saves about {_costs.Roughly(last.Saving)} per {_costs.Period}");
        if (last.Availability > 1e-5)
            gains.Add($"adds {Numbers.Short(100 * last.Availability, 2)} points of availability");

        string spare = _chosen.Policy.Spares == 1 ? "The spare" : "The last spare";
        string price = Numbers.Short(
            scenario.Spares!.Of(_chosen.Policy.Spares) - scenario.Spares.Of(_chosen.Policy.Spares - 1)
        );
        string buys = gains.Count == 0 ? "changes neither cost nor availability" : string.Join(" and ", gains);
        string horizon = _costs.Span(scenario.Horizon!.Value);
        yield return $"{spare}, at {price}, {buys}. "
            + $"The chance that it is never used within {horizon} is {Chance(last.ChanceUnused)}.";
    }

    private static string Chance(double share) =>
        share switch
        {
            < 0.01 => "below 1%",
            > 0.99 => "above 99%",
            _ => Numbers.Percent(share, 0),
        };

    private string Outcome()
    {
        double cost = _chosen[Figures.CostRate];
        double error = _chosen.ErrorOf(Figures.CostRate);
        bool isExpectation = _chosen.Spread is not null;
        string text = isExpectation
            ? $"In the long run it is expected to cost {_costs.Roughly(cost, 3)} per {_costs.Period}"
            : $"In the long run it costs {_costs.WithMargin(cost, error)}";
        if (_costs.Period != scenario.TimeUnit)
        {
            string rate = Numbers.Supported(cost, Evaluation.ErrorsFor95 * error, isExpectation ? 3 : 4);
            text += $" ({rate} per {scenario.TimeUnit})";
        }

        if (_chosen[Figures.Availability] < 1)
        {
            string availability = PolicyWords.Value(Figures.Availability, _chosen, mostDigits: 2);
            text += $", and the unit is available {availability} of the time";
        }

        bool isRough = Evaluation.ErrorsFor95 * error > WideMargin * cost;
        return isRough ? $"{text}. That is too rough to choose by; raise `simulation.horizons`." : $"{text}.";
    }

    private string Uncertainty(Spread spread)
    {
        string lower = _costs.Roughly(spread.Lower[Figures.CostRate.Index]);
        string upper = _costs.Roughly(spread.Upper[Figures.CostRate.Index]);
        string text =
            "The records leave the model uncertain: with 90% certainty the cost is "
            + $"from {lower} to {upper} per {_costs.Period}.";
        if (scenario.Limits.MinAvailability is not null)
            text += $" The chance of meeting the availability limit is {Chance(spread.ChanceOfMeetingLimit)}.";

        double cost = _chosen[Figures.CostRate];
        if (spread.Regret is { } regret && cost > 0)
        {
            text +=
                $" Knowing the true parameters would save {_costs.Roughly(regret)} per {_costs.Period} "
                + $"({Numbers.Percent(regret / cost)}) on average: the expected regret.";
        }

        return text;
    }
}
