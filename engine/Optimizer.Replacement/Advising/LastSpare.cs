using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Replacement.Advising;

/// <summary>What the last of a policy's spares buys, against the same policy with one less.</summary>
/// <param name="Saving">In cost rate.</param>
/// <param name="Availability">The gain in it.</param>
/// <param name="ChanceUnused">That the horizon ends with this spare still on the shelf.</param>
internal sealed record LastSpare(double Saving, double Availability, double ChanceUnused)
{
    /// <summary>
    /// Whether it is likely to waste more than it saves within the horizon, while no limit calls for it. The cost rate
    /// does not see this, since a spare that is used is paid for by its replacement and one left over by nobody.
    /// </summary>
    public bool IsDoubtful(Scenario scenario, ReplacementEvaluation chosen)
    {
        var withOneLess = chosen.Policy with { Spares = chosen.Policy.Spares - 1 };
        bool isRequired =
            !scenario.Admits(withOneLess) || scenario.Floor.IsMissedBy(chosen[Figures.Availability] - Availability);
        return !isRequired && Saving * scenario.Horizon < ChanceUnused * scenario.Spares!.UnitPrice;
    }

    /// <summary>Null if the policy buys none.</summary>
    public static async Task<LastSpare?> OfAsync(ReplacementPolicy policy, SharedPathSimulator simulator)
    {
        if (policy.Spares == 0)
            return null;

        var paths = await simulator.PathsOfAsync(policy);
        var with = paths.Evaluate(policy);
        var without = paths.Evaluate(policy with { Spares = policy.Spares - 1 });
        double[] chances = paths.Replacements(policy);
        double unused = 0;
        for (int count = 0; count < Math.Min(policy.Spares, chances.Length); count++)
            unused += chances[count];
        return new LastSpare(
            without[Figures.CostRate] - with[Figures.CostRate],
            with[Figures.Availability] - without[Figures.Availability],
            Math.Min(1, unused)
        );
    }
}
