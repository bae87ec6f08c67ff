using Optimizer.Core;
using Optimizer.Core.Decision;
using Optimizer.Core.Policies;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Results;

namespace Optimizer.Reports.Policies;

/// <summary>The recommendation in a planner's words. The console, the report and the JSON all say it this way.</summary>
internal sealed class AdviceWords(Scenario scenario, Advice advice)
{
    private readonly Evaluation _chosen = advice.Chosen;
    private readonly string _unit = scenario.TimeUnit;

    /// <summary>What to do.</summary>
    public string Action
    {
        get
        {
            var (policy, limit) = (_chosen.Policy, _chosen.Policy.FailureLimit);
            bool isPlanned = policy.ReplacementAge != Policy.Never && !advice.Has(RemarkKind.AgeNeverReached);
            string replace = (isPlanned, limit) switch
            {
                (false, 1) when policy.ServiceInterval != Policy.Never =>
                    "Replace the unit when it fails, and not before.",
                (false, 1) => "Run to failure: replace the unit when it fails, and not before.",
                (false, _) =>
                    $"Repair the first {(limit == 2 ? "failure" : $"{limit - 1} failures")} and replace the unit at the {Ordinal(limit)}, whatever its age.",
                (true, 1) => $"Replace the unit at an age of {Age}, or when it fails if that comes first.",
                (true, _) =>
                    $"Replace the unit at an age of {Age}, or at its {Ordinal(limit)} failure if that comes first. Repair earlier failures.",
            };
            string[] critical =
            [
                .. scenario.Modes.Where(mode => mode.IsCritical && limit > 1).Select(mode => mode.Name),
            ];
            double spares = _chosen[Figure.Investment] - (scenario.OptionOf(policy)?.Investment ?? 0);
            string?[] sentences =
            [
                replace,
                critical.Length == 0
                    ? null
                    : $"A failure of {string.Join(" or ", critical)} means replacement at once.",
                scenario.Servicing is null ? null
                : policy.ServiceInterval == Policy.Never ? "Do not service it."
                : $"Service it after every {TimeUnit.Describe(policy.ServiceInterval, _unit, 6)} of operation.",
                scenario.OptionOf(policy) is not { } option || limit == 1
                    ? null
                    : $"For repairs, use {option.Name}{(option.Investment > 0 ? $", an investment of {Numbers.Short(option.Investment)}" : "")}.",
                scenario.Spares is null ? null
                : policy.Spares == 0 ? "Buy no spares in advance."
                : $"Buy {Numbers.Count(policy.Spares, "spare")} for the {Horizon}, an investment of {Numbers.Short(spares)}.",
            ];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    /// <summary>What it costs and saves, and how sure that is.</summary>
    public IEnumerable<string> Consequences =>
        Compared.Select(Saving).Prepend(Outcome).Concat(_chosen.Spread is { } spread ? [Uncertainty(spread)] : []);

    /// <summary>The comparisons worth showing: none with the chosen policy itself or with one rival twice, unless it is the current one.</summary>
    public IEnumerable<Comparison> Compared =>
        advice
            .Comparisons.Where(IsWorthShowing)
            .DistinctBy(comparison => (comparison.Rival.Policy, comparison.Baseline == Baseline.Current));

    public IEnumerable<string> Remarks => advice.Remarks.Select(Describe);

    public string Rule =>
        "Chosen by "
        + scenario.Rule switch
        {
            PriorityRule rule => "priorities: "
                + string.Join(
                    ", then ",
                    rule.Order.Select(figure =>
                        (figure.Sign > 0 ? "least " : "highest ") + figure.Label.ToLowerInvariant()
                    )
                ),
            WeightedRule rule => "weights: "
                + string.Join(
                    ", ",
                    rule.Weights.Select(weight =>
                        $"{weight.Figure.Label.ToLowerInvariant()} {Numbers.Exact(weight.Value)}"
                    )
                ),
            _ => "max-min: the policy whose weakest objective is strongest",
        }
        + ".";

    public static string Certainty => "± is the simulation's 95% margin; it takes the inputs as right.";

    /// <summary>The recommended policy and those shown beside it, each with its label.</summary>
    public IEnumerable<LabelledPolicy> Alternatives =>
        [
            new("Recommended", _chosen),
            new(Extreme("Cheapest", Figure.CostRate), advice.Cheapest),
            .. _chosen[Figure.Availability] < 1
                ? [new(Extreme("Most available", Figure.Availability), advice.MostAvailable)]
                : Array.Empty<LabelledPolicy>(),
            .. scenario.HasInvestment
                ? [new(Extreme("Least investment", Figure.Investment), advice.LeastInvestment)]
                : Array.Empty<LabelledPolicy>(),
            .. Compared.Select(comparison => new LabelledPolicy(Label(comparison.Baseline), comparison.Rival)),
        ];

    private string Outcome =>
        $"It costs {WithMargin(_chosen[Figure.CostRate], _chosen.ErrorOf(Figure.CostRate))} per {_unit}"
        + (
            _chosen[Figure.Availability] < 1
                ? $", and the unit is available {Numbers.Percent(_chosen[Figure.Availability], 2)} of the time."
                : "."
        );

    private string Age => TimeUnit.Describe(_chosen.Policy.ReplacementAge, _unit, 6);

    private string ExcludedAges =>
        scenario.EarliestCoveredAge(_chosen.Policy) is var age and < Policy.Never
            ? $"No age below {TimeUnit.Describe(age, _unit, 6)}"
            : "No age";

    private string Horizon => TimeUnit.Describe(scenario.Horizon!.Value, _unit);

    public static string Search(StudyResult result) =>
        $"{Numbers.Count(result.Front.Count, "policy", "policies")} on the front, from {(result.IsComplete ? "all " : "")}{Numbers.Short(result.Evaluations)} simulated"
        + (result.IsComplete ? "." : " by NSGA-II.")
        + (
            result.Scenario.SearchedSpace.Size < result.Scenario.Space.Size
                ? $" P was tried at {result.Scenario.Search.MaxIntervals} of its values (search.max_intervals)."
                : ""
        );

    public static string Infeasible(Scenario scenario, Evaluation nearest) =>
        $"No feasible policy was found. The nearest, {PolicyWords.Symbols(scenario.Space, nearest.Policy)}, misses {string.Join(" and ", scenario.Breaches(nearest).Select(PolicyWords.Describe))}.";

    public static string Label(Baseline baseline) =>
        baseline == Baseline.Current ? "Current policy"
        : baseline == Baseline.RunToFailure ? "Run to failure"
        : baseline == Baseline.Unserviced ? "No servicing"
        : "No planned replacement";

    public string Describe(Remark remark) =>
        remark.Kind switch
        {
            RemarkKind.PlannedReplacementDoesNotPay when advice.Has(RemarkKind.EarlierAgesExcluded) =>
                "Planned replacement does not pay at the ages that the spares allow. An earlier one might.",
            RemarkKind.PlannedReplacementDoesNotPay when _chosen.Policy.ReplacementAge == Policy.Never =>
                "Planned replacement does not pay: no age searched is cheaper than waiting for the failure.",
            RemarkKind.PlannedReplacementDoesNotPay =>
                "Planned replacement does not pay: the same policy without it costs no more."
                    + (
                        scenario.Space.ValuesOf(DecisionVariable.ReplacementAge).Length > 1
                            ? " T is there for the sake of another objective or limit."
                            : ""
                    ),
            RemarkKind.EarlierAgesExcluded =>
                $"{ExcludedAges} is allowed: its planned replacements would need more spares than `limits.budget` and `policies.y` allow. "
                    + "Raise those, or set `limits.cover_planned` to false.",
            RemarkKind.SparesCoverPlanned =>
                "Fewer spares would not cover the horizon's planned replacements, as `limits.cover_planned` requires.",
            RemarkKind.AgeNeverReached =>
                $"The age of {Age} is in effect never reached: fewer than 1 unit in 100 lasts that long.",
            RemarkKind.AtLowerEdge or RemarkKind.AtUpperEdge =>
                $"{remark.Variable!.Symbol} = {PolicyWords.Value(remark.Variable, _chosen.Policy)} is on the edge of the searched range, and a "
                    + $"{(remark.Kind == RemarkKind.AtLowerEdge ? "lower" : "higher")} value may be better. Widen `policies.{remark.Variable.Symbol}` to find out.",
            RemarkKind.BudgetBinds =>
                $"The budget allows no more spares, and {Numbers.Percent(1 - _chosen[Figure.StockShare])} of replacements will find none in stock.",
            _ => "The availability is so near its limit that the simulation cannot be sure it is met.",
        };

    private static string WithMargin(double value, double error) =>
        Numbers.WithMargin(value, Evaluation.ErrorsFor95 * error);

    private static string Ordinal(int number) =>
        number
        + (
            number % 100 is >= 11 and <= 13
                ? "th"
                : (number % 10) switch
                {
                    1 => "st",
                    2 => "nd",
                    3 => "rd",
                    _ => "th",
                }
        );

    // The front holds the true extreme only of an objective.
    private string Extreme(string label, Figure figure) =>
        scenario.Objectives.Contains(figure) ? label : label + " on the front";

    private bool IsWorthShowing(Comparison comparison)
    {
        if (comparison.Baseline == Baseline.Current)
            return true;
        bool showsWhatAgeAdds =
            comparison.IsClear && _chosen.Policy.FailureLimit > 1 && !advice.Has(RemarkKind.AgeNeverReached);
        return comparison.Rival.Policy != _chosen.Policy
            && (comparison.Baseline != Baseline.Unplanned || showsWhatAgeAdds);
    }

    private string Uncertainty(Spread spread)
    {
        int cost = Figure.CostRate.Index;
        string limit = scenario.Limits.MinAvailability is null
            ? ""
            : $" The chance of meeting the availability limit is {Chance(spread.AvailabilityChance)}.";
        string regret =
            spread.Regret is not { } excess || !(_chosen[Figure.CostRate] > 0)
                ? ""
                : $" Knowing the true parameters would save {Numbers.Short(excess, 2)} per {_unit} ({Numbers.Percent(excess / _chosen[Figure.CostRate])}) on average: the expected regret.";
        return $"The records leave the model uncertain: with 90% certainty the cost is from {Numbers.Short(spread.Lower[cost], 3)} to {Numbers.Short(spread.Upper[cost], 3)} per {_unit}.{limit}{regret}";

        static string Chance(double share) => share > 0.99 ? "above 99%" : Numbers.Percent(share, 0);
    }

    private string Saving(Comparison comparison)
    {
        string rival =
            comparison.Baseline == Baseline.Current ? "the current policy"
            : comparison.Baseline == Baseline.Unplanned ? "the same policy without planned replacement"
            : comparison.Baseline == Baseline.Unserviced ? "the same policy without servicing"
            : (_chosen.Policy.FailureLimit > 1 ? "running to the first failure and replacing" : "running to failure")
                + (_chosen.Policy.Spares > 0 ? ", with the same spares" : "");
        if (comparison.Rival.Policy == _chosen.Policy)
            return "This is the current policy.";

        double size = Math.Abs(comparison.Saving),
            extra = _chosen[Figure.Investment] - comparison.Rival[Figure.Investment];
        string amount = $"{WithMargin(size, comparison.Error)} per {_unit}";
        string share =
            comparison.Rival[Figure.CostRate] > 0
                ? $" ({Numbers.Percent(size / comparison.Rival[Figure.CostRate])})"
                : "";
        string total = scenario.Horizon is { } horizon
            ? $", or about {Numbers.Rounded(size * horizon, 3)} over {Horizon}"
            : "";
        string investment =
            extra == 0
                ? ""
                : $" It needs {Numbers.Short(Math.Abs(extra))} {(extra > 0 ? "more" : "less")} investment, which that figure leaves out.";
        string missed =
            comparison.Baseline == Baseline.Current
                ? string.Concat(
                    scenario
                        .Breaches(comparison.Rival)
                        .Select(breach => $" The current policy misses {PolicyWords.Describe(breach)}.")
                )
                : "";
        return (
                !comparison.IsClear ? $"Against {rival}, the difference in cost is too small to measure."
                : comparison.Saving > 0 ? $"Against {rival}, it saves {amount}{share}{total}."
                : $"Against {rival}, it costs {amount} more{share}{total}."
            )
            + investment
            + missed;
    }
}
