using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Search;

/// <summary>Proposes admissible points, and never the same one twice.</summary>
internal sealed class Breeder(AdmissibleSpace space, SearchSettings settings, RandomStream random)
{
    private const int Attempts = 50;
    private readonly HashSet<long> _proposed = [];
    private readonly int[] _movableAxes =
    [
        .. Enumerable.Range(0, space.Axes.Length).Where(axis => space.Axes[axis].Values.Length > 1),
    ];
    private RandomStream _random = random;

    /// <summary>The corners hold lone policies, such as the only ones with no spares, that random points miss.</summary>
    public List<long> Founders(int count)
    {
        List<long> points = [.. space.Corners().Distinct().Take(count)];
        _proposed.UnionWith(points);
        while (points.Count < count)
            points.Add(Stranger());
        return points;
    }

    /// <summary>Records a point that is proposed elsewhere; false if it has been before.</summary>
    public bool Claim(long point) => _proposed.Add(point);

    public List<long> Children(List<Individual> population, int count)
    {
        List<long> points = [];
        while (points.Count < count)
            points.Add(Child(population));
        return points;
    }

    private long Child(List<Individual> population)
    {
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            long point = Tournament(population);
            if (_random.NextUniform() < settings.Crossover)
                point = Cross(point, Tournament(population));
            point = Repair(Mutate(point));
            if (space.Contains(point) && _proposed.Add(point))
                return point;
        }

        return Stranger();
    }

    private long Stranger()
    {
        long point;
        do point = space.Draw(ref _random);
        while (!_proposed.Add(point));
        return point;
    }

    private long Tournament(List<Individual> population)
    {
        Individual first = population[_random.Next(population.Count)],
            second = population[_random.Next(population.Count)];
        return (first.Rank != second.Rank ? first.Rank < second.Rank : first.Room >= second.Room)
            ? first.Point
            : second.Point;
    }

    private long Cross(long point, long other)
    {
        foreach (int axis in _movableAxes)
            point = _random.Next(2) == 0 ? point : space.Move(point, axis, space.IndexOn(axis, other));
        return point;
    }

    /// <summary>Steps are log-uniform up to a quarter of the axis, so small ones are the most common at any grain.</summary>
    private long Mutate(long point)
    {
        foreach (int axis in _movableAxes)
        {
            if (_random.NextUniform() >= settings.Mutation)
                continue;
            int length = space.Axes[axis].Values.Length,
                step = (int)Math.Pow(Math.Max(2, length / 4.0), _random.NextUniform());
            point = space.Move(
                point,
                axis,
                space.Axes[axis].Variable.Kind == VariableKind.Choice
                    ? _random.Next(length)
                    : Math.Clamp(space.IndexOn(axis, point) + (_random.Next(2) == 0 ? step : -step), 0, length - 1)
            );
        }

        return point;
    }

    /// <summary>Slides an inadmissible point along one axis onto the limit it crossed, where much of a front lies.</summary>
    private long Repair(long point)
    {
        if (space.Contains(point))
            return point;

        int axis = _movableAxes[_random.Next(_movableAxes.Length)],
            from = space.IndexOn(axis, point),
            length = space.Axes[axis].Values.Length;
        for (int distance = 1; space.Axes[axis].Variable.IsConstrained && distance < length; distance++)
        {
            if (from + distance < length && space.Contains(space.Move(point, axis, from + distance)))
                return space.Move(point, axis, from + distance);
            if (from >= distance && space.Contains(space.Move(point, axis, from - distance)))
                return space.Move(point, axis, from - distance);
        }

        return point;
    }
}
