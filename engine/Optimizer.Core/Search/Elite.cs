using System.Numerics;
using System.Runtime.CompilerServices;

namespace Optimizer.Core.Search;

/// <summary>
/// The first rank of all that a search has seen, and the room round each member: by how much the front would get worse
/// without it, as a share of an objective's range. With five objectives the usual crowding distance, which looks at one
/// objective at a time and only within the population, hardly tells a gap from a crowd.
/// </summary>
/// <param name="resolution">A newcomer with less room adds nothing worth breeding from.</param>
internal sealed class Elite(double resolution)
{
    // The best in an objective is worth refining however close its neighbours are.
    private const double ExtremeRoom = 0.05;

    // Each generation as a parent lowers a member's claim, so that a point which is simply isolated gives way.
    private const double Fatigue = 0.2;
    private List<Member> _members = [];
    private double[] _weights = [];

    // The members' weighted scores by objective, and their rooms. Unused places hold infinity, which is never nearest.
    private double[][] _columns = [];
    private double[] _rooms = [];

    public void Admit(List<Individual> newcomers)
    {
        List<Member> members = _members,
            entrants = newcomers.FindAll(each => each.Candidate.Violation == 0).ConvertAll(each => new Member(each));
        if (entrants.Count == 0)
            return;

        // A room found under much different ranges means nothing, so then everyone enters again.
        var front = Dominance.Front([.. members.Concat(entrants).Select(member => member.Individual.Candidate)]);
        double[] weights = Array.ConvertAll(Thinning.Tolerances(front, 1), range => 1 / Math.Max(range, 1e-150));
        if (_weights.Length == 0 || weights.Where((weight, i) => Math.Abs(Math.Log(weight / _weights[i])) > 0.2).Any())
            (_weights, members, entrants) = (weights, [], [.. members, .. entrants]);

        var undominated = front.ToHashSet();
        var extremes = weights.Select((_, objective) => Thinning.Extremes(front, objective).Best).ToHashSet();
        Reset(members.FindAll(member => undominated.Contains(member.Individual.Candidate)), entrants.Count);
        foreach (var entrant in entrants.Where(each => undominated.Contains(each.Individual.Candidate)))
        {
            var candidate = entrant.Individual.Candidate;
            if (RoomFor(candidate.Scores) is var room && (room > resolution || extremes.Contains(candidate)))
            {
                Crowd(candidate.Scores);
                Append(entrant, room);
            }
        }

        for (int i = 0; i < _members.Count; i++)
            (_members[i].Room, _members[i].IsExtreme) = (
                _rooms[i],
                extremes.Contains(_members[i].Individual.Candidate)
            );
    }

    /// <summary>The members with the best claim to breed, which this counts against them.</summary>
    public List<Individual> Parents(int count) =>
        [
            .. _members
                .OrderByDescending(member => member.Claim)
                .Take(count)
                .ToList()
                .Select(member =>
                {
                    var parent = member.Individual with { Rank = 0, Room = member.Claim };
                    member.Generations++;
                    return parent;
                }),
        ];

    /// <summary>The room that a point with these scores would have; 0 or less if it is dominated.</summary>
    public double RoomFor(double[] scores)
    {
        var least = Vector<double>.One;
        for (int start = 0; start < _members.Count; start += Vector<double>.Count)
            least = Vector.MinNative(least, Shortfall(scores, start, 1));

        Span<double> lanes = stackalloc double[Vector<double>.Count];
        least.StoreUnsafe(ref lanes[0]);
        double room = 1;
        foreach (double lane in lanes)
            room = Math.Min(room, lane);
        return room;
    }

    /// <summary>The room that the second scores would have beside the first alone.</summary>
    public double RoomBeside(double[] first, double[] second)
    {
        double room = double.NegativeInfinity;
        for (int i = 0; i < _weights.Length; i++)
            room = Math.Max(room, (first[i] - second[i]) * _weights[i]);
        return room;
    }

    private void Crowd(double[] scores)
    {
        for (int start = 0; start < _members.Count; start += Vector<double>.Count)
            Vector
                .MinNative(Vector.LoadUnsafe(ref _rooms[start]), Shortfall(scores, start, -1))
                .StoreUnsafe(ref _rooms[start]);
    }

    /// <summary>The most by which each of several members falls short of the scores in any objective; with sign −1, the reverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Shortfall(double[] scores, int start, double sign)
    {
        var most = new Vector<double>(double.NegativeInfinity);
        for (int i = 0; i < scores.Length; i++)
            most = Vector.MaxNative(
                most,
                (Vector.LoadUnsafe(ref _columns[i][start]) - new Vector<double>(scores[i] * _weights[i])) * sign
            );
        return most;
    }

    private void Reset(List<Member> members, int spare)
    {
        (_members, _rooms) = ([], new double[members.Count + spare + Vector<double>.Count]);
        _columns = Array.ConvertAll(_weights, _ => new double[_rooms.Length]);
        Array.ForEach(_columns, column => Array.Fill(column, double.PositiveInfinity));
        members.ForEach(member => Append(member, member.Room));
    }

    private void Append(Member member, double room)
    {
        for (int i = 0; i < _columns.Length; i++)
            _columns[i][_members.Count] = member.Individual.Candidate.Scores[i] * _weights[i];
        _rooms[_members.Count] = room;
        _members.Add(member);
    }

    private sealed class Member(Individual individual)
    {
        public Individual Individual => individual;

        public double Room { get; set; }

        public bool IsExtreme { get; set; }

        public int Generations { get; set; }

        public double Claim => Math.Max(Room, IsExtreme ? ExtremeRoom : 0) / (1 + (Fatigue * Generations));
    }
}
