using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>Refuses a sample that would not fit in memory, before any of it is drawn.</summary>
internal static class SampleLimits
{
    private const long MaxTableCells = 200_000;
    private const long MaxKeptEnds = 4_000_000;
    private const long MaxConfirmedGroups = 12_800_000;

    public static void Check(Scenario scenario)
    {
        CheckTable(
            scenario.Space.ValuesOf(DecisionVariable.ReplacementAge).Length,
            scenario.MostFailures,
            scenario.Draws
        );
        if ((long)scenario.Simulation.Horizons * scenario.MostFailures > MaxKeptEnds)
        {
            throw new LimitExceededException(
                "simulation.horizons",
                FormattableString.Invariant(
                    $"{scenario.Simulation.Horizons:N0} horizons times an m of {scenario.MostFailures} is above the limit of {MaxKeptEnds:N0}; lower one of them"
                )
            );
        }
    }

    public static void CheckTable(int ages, int failureLimit, int draws)
    {
        // The search keeps a table for each draw that it follows.
        long most = draws > 1 ? MaxTableCells / 4 : MaxTableCells;
        if ((long)ages * failureLimit > most)
        {
            throw new LimitExceededException(
                "policies",
                FormattableString.Invariant(
                    $"{ages:N0} values of T times an m of {failureLimit} is above the limit of {most:N0}; take larger steps in T"
                )
            );
        }
    }

    public static void CheckConfirmed(int policies, int groups)
    {
        if ((long)policies * groups > MaxConfirmedGroups)
        {
            throw new LimitExceededException(
                "search.resolution",
                FormattableString.Invariant(
                    $"{policies:N0} policies to confirm are above the limit of {MaxConfirmedGroups / groups:N0}; raise the resolution"
                )
            );
        }
    }
}
