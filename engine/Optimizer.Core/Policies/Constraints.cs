namespace Optimizer.Core.Policies;

internal enum Limit
{
    Budget,
    MinAvailability,
    CoverPlanned,
}

/// <summary>A limit that a policy misses. For <see cref="Limit.CoverPlanned"/> both numbers count spares.</summary>
internal sealed record Breach(Limit Limit, double Required, double Actual)
{
    /// <summary>The miss relative to the larger of the two numbers, so that different limits can be added up.</summary>
    public double Size => Math.Abs(Required - Actual) / Math.Max(Required, Actual);
}

internal static class Constraints
{
    // 3 × 0.1 must fit a budget of 0.3, and 0.3 / 0.1 must count as 3.
    private const double Rounding = 1 + 1e-12;

    /// <summary>The limits that can be checked without simulating.</summary>
    public static Breach[] BreachesBeforeSimulation(this Scenario scenario, Policy policy)
    {
        Breach[] breaches = [];
        double investment = scenario.InvestmentOf(policy);
        if (scenario.Limits.Budget is { } budget && investment > budget * Rounding)
            breaches = [new(Limit.Budget, budget, investment)];

        if (scenario is { Spares: not null, Limits.CoverPlanned: true, Horizon: { } horizon })
        {
            double planned = Math.Floor(
                Rounding * horizon / (policy.ReplacementAge + scenario.Planned.InStock.Time.Mean)
            );
            if (policy.Spares < planned)
                breaches = [.. breaches, new(Limit.CoverPlanned, planned, policy.Spares)];
        }

        return breaches;
    }

    /// <summary>Every limit that the policy misses; none for a feasible one.</summary>
    public static Breach[] Breaches(this Scenario scenario, Evaluation evaluation)
    {
        var breaches = scenario.BreachesBeforeSimulation(evaluation.Policy);
        double availability = evaluation[Figure.Availability];
        return scenario.Limits.MinAvailability is { } minimum && availability < minimum
            ? [.. breaches, new(Limit.MinAvailability, minimum, availability)]
            : breaches;
    }

    /// <summary>The least T searched whose planned replacements the most spares within range and budget can cover.</summary>
    public static double EarliestCoveredAge(this Scenario scenario, Policy policy)
    {
        var stocked = scenario
            .Space.ValuesOf(DecisionVariable.Spares)
            .Select(spares => policy with { Spares = (int)spares, ReplacementAge = Policy.Never })
            .LastOrDefault(IsAllowed, policy);
        return scenario
            .Space.ValuesOf(DecisionVariable.ReplacementAge)
            .FirstOrDefault(age => IsAllowed(stocked with { ReplacementAge = age }), Policy.Never);

        bool IsAllowed(Policy each) => scenario.BreachesBeforeSimulation(each).Length == 0;
    }

    public static double Violation(this Breach[] breaches)
    {
        double total = 0;
        foreach (var breach in breaches)
            total += breach.Size;
        return total;
    }
}
