using System.Numerics;
using Optimizer.Core.Execution;
using Optimizer.Fleet.Paths;
using Optimizer.Fleet.Policies;

namespace Optimizer.Fleet.Sampling;

/// <summary>
/// A sample's runs, in groups. The runs of a group are stratified against each other and follow one draw of a
/// posterior. Groups are independent, so their scatter gives the errors.
/// </summary>
/// <param name="Draws">How many of the posterior's draws are followed, each by as many groups.</param>
internal sealed record SampleLayout(RandomStream Random, int Groups, int RunsPerGroup, int Draws)
{
    // A group's paths stay in the cache while its policies are run.
    private const double MostEventsPerGroup = 70_000;

    public int Runs => Groups * RunsPerGroup;

    /// <param name="events">Of a typical run.</param>
    /// <param name="groups">The fewest that are wanted, if there are as many runs.</param>
    public static SampleLayout Of(FleetScenario scenario, RandomStream random, int runs, double events, int groups)
    {
        // Two groups for each draw tell the simulation's error from the posterior's spread.
        int draws = Math.Clamp(groups > 1 ? runs / 2 : runs, 1, scenario.Draws);
        int fewestGroups = Math.Max(groups, groups > 1 ? 2 * draws : draws);
        double room = Math.Min(Math.Min(runs / fewestGroups, PathBlock.Units), MostEventsPerGroup / events);
        int runsPerGroup = 1 << BitOperations.Log2((uint)Math.Max(1, room));
        int groupsPerDraw = (int)Math.Ceiling((double)runs / runsPerGroup / draws);
        return new SampleLayout(random, groupsPerDraw * draws, runsPerGroup, draws);
    }

    /// <summary>The draws are in order of severity, so those followed are spread evenly over them.</summary>
    public void StartGroup(UnitPaths paths, int group, int drawsOfPosterior) =>
        paths.StartGroup(Random.Split(group), RunsPerGroup, (int)(((group % Draws) + 0.5) * drawsOfPosterior / Draws));
}
