using Optimizer.Core.Policies;

namespace Optimizer.Core.Search;

/// <summary>
/// The crossover of two simulated policies that differ in one variable: the policy halfway between them, or one as far
/// beyond. Its scores can be foretold from theirs, so only those are bred that would fill a gap in the front.
/// </summary>
internal sealed class LineCrossover(AdmissibleSpace space, Elite elite)
{
    // Along a coarser axis a step is too long for a straight line to reach beyond what is known.
    private const int FineAxis = 20;
    private readonly Dictionary<long, Candidate> _known = [];

    // Most room first. Room only shrinks, so an entry is looked at again just before it is taken.
    private readonly PriorityQueue<Prospect, double> _prospects = new();

    public void Learn(List<Individual> individuals, double leastRoom)
    {
        individuals.ForEach(each => _known[each.Point] = each.Candidate);
        foreach (var individual in individuals)
        {
            for (int axis = 0; axis < space.Axes.Length; axis++)
            {
                if (space.Axes[axis].Variable.Kind != VariableKind.Choice)
                    LookAlong(individual.Point, axis, leastRoom);
            }
        }
    }

    /// <param name="claim">Takes a point, unless it has been proposed before.</param>
    public List<long> Take(int most, double leastRoom, Func<long, bool> claim)
    {
        List<Prospect> taken = [];
        while (taken.Count < most && _prospects.TryPeek(out var prospect, out double priority) && -priority > leastRoom)
        {
            _prospects.Dequeue();
            if (_known.ContainsKey(prospect.Point))
                continue;

            double room = elite.RoomFor(prospect.Scores);
            taken.ForEach(other => room = Math.Min(room, elite.RoomBeside(other.Scores, prospect.Scores)));
            if (room < -priority)
                _prospects.Enqueue(prospect, -room);
            else if (claim(prospect.Point))
                taken.Add(prospect);
        }

        return taken.ConvertAll(prospect => prospect.Point);
    }

    private void LookAlong(long point, int axis, double leastRoom)
    {
        int at = space.IndexOn(axis, point);
        var (below, above) = (Reach(-1), Reach(1));
        foreach (var (ahead, behind) in new[] { (below, above), (above, below) })
        {
            // Halfway to the next one known. Beyond the last, as far again as the one behind, within the limits.
            if (ahead.Known is not null)
                Foretell((at + ahead.Index) / 2, ahead);
            else if (behind.Known is not null && space.Axes[axis].Values.Length > FineAxis)
                Foretell(Math.Clamp((2 * at) - behind.Index, below.Index, above.Index), behind);
        }

        // The nearest simulated policy in a direction, or else the last admissible place.
        Neighbour Reach(int direction)
        {
            for (int index = at + direction; ; index += direction)
            {
                if (
                    index < 0
                    || index == space.Axes[axis].Values.Length
                    || !space.Contains(space.Move(point, axis, index))
                )
                    return new Neighbour(index - direction, null);
                if (_known.TryGetValue(space.Move(point, axis, index), out var known))
                    return new Neighbour(index, known);
            }
        }

        void Foretell(int index, Neighbour other)
        {
            var (near, far) = (_known[point], other.Known!);
            if (index == at || index == other.Index || (near.Violation > 0 && far.Violation > 0))
                return;
            double[] scores = new double[near.Scores.Length];
            for (int i = 0; i < scores.Length; i++)
                scores[i] = near.Scores[i] + ((far.Scores[i] - near.Scores[i]) * (index - at) / (other.Index - at));
            if (elite.RoomFor(scores) is var room && room > leastRoom)
                _prospects.Enqueue(new Prospect(space.Move(point, axis, index), scores), -room);
        }
    }

    private sealed record Neighbour(int Index, Candidate? Known);

    private sealed record Prospect(long Point, double[] Scores);
}
