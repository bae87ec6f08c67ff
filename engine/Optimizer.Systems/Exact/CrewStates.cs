using Optimizer.Systems.Markov;

namespace Optimizer.Systems.Exact;

/// <summary>Members that are interchangeable, so that a state need only count how many of them are down.</summary>
/// <param name="Members">The components of each member: one, or all those of a block taken as one.</param>
internal sealed record CrewGroup(int[][] Members, ConstantRates Rates)
{
    /// <summary>Any number of the members may be down, from none to all.</summary>
    public int States => Members.Length + 1;
}

/// <summary>
/// The states of a system with a limit on crews. A state's number has one digit for each group, the first group's
/// lowest, which is how many of its members are down.
/// </summary>
internal sealed class CrewStates(List<CrewGroup> groups)
{
    public List<CrewGroup> Groups => groups;

    /// <summary>It may be far beyond any integer.</summary>
    public double Count => groups.Aggregate(1.0, (count, group) => count * group.States);

    /// <summary>Which components have failed in a state, taking the first members of each group as down.</summary>
    public bool[] FailedIn(int state, int components)
    {
        bool[] failed = new bool[components];
        int digits = state;
        foreach (var group in groups)
        {
            int down = digits % group.States;
            digits /= group.States;
            foreach (int component in group.Members.Take(down).SelectMany(member => member))
                failed[component] = true;
        }

        return failed;
    }

    public MarkovChain ToChain(int crews)
    {
        int count = (int)Count;
        var transitions = Enumerable.Range(0, count).SelectMany(state => TransitionsFrom(state, crews));
        return new MarkovChain(count, [.. transitions]);
    }

    private IEnumerable<Transition> TransitionsFrom(int state, int crews)
    {
        int freeCrews = crews;
        int stride = 1;
        foreach (var group in groups)
        {
            int down = state / stride % group.States;
            int working = group.Members.Length - down;
            int attended = Math.Min(down, freeCrews);
            if (working > 0)
                yield return new Transition(state, state + stride, working * group.Rates.Failure);
            if (attended > 0)
                yield return new Transition(state, state - stride, attended * group.Rates.Repair);

            // What cannot be repaired takes no crew.
            if (group.Rates.Repair > 0)
                freeCrews -= attended;
            stride *= group.States;
        }
    }
}
