using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Search;

/// <summary>
/// The policies that pass the limits which need no simulation. A point is held as one number whose digits are its
/// indices into the axes, the constrained axes being the leading digits.
/// </summary>
internal sealed class AdmissibleSpace
{
    private readonly Scenario _scenario;
    private readonly long[] _strides;
    private readonly long _freeCombinations = 1;

    // The admissible combinations of the constrained axes, ascending.
    private readonly List<long> _bases = [];

    public AdmissibleSpace(Scenario scenario, CancellationToken cancellation)
    {
        _scenario = scenario;
        _strides = new long[Axes.Length];
        long size = 1;
        foreach (bool constrained in new[] { false, true })
        {
            _freeCombinations = size;
            for (int axis = 0; axis < Axes.Length; axis++)
            {
                if (Axes[axis].Variable.IsConstrained == constrained)
                    (_strides[axis], size) = (size, size * Axes[axis].Values.Length);
            }
        }

        // If nothing is admissible the least violation stands in, so that the nearest policy can be shown.
        double least = double.PositiveInfinity;
        for (long point = 0; point < size; point += _freeCombinations)
        {
            cancellation.ThrowIfCancellationRequested();
            double violation = scenario.BreachesBeforeSimulation(PolicyAt(point)).Violation();
            if (violation < least)
                _bases.Clear();
            if (violation <= least)
                _bases.Add(point);
            least = Math.Min(least, violation);
        }
    }

    public ImmutableArray<Axis> Axes => _scenario.Space.Axes;

    public long Count => _bases.Count * _freeCombinations;

    /// <summary>The point with this place among the admissible ones. The last free axis changes slowest, so that a P's paths are drawn once.</summary>
    public long this[long place] => _bases[(int)(place % _bases.Count)] + (place / _bases.Count);

    public bool Contains(long point) => _bases.BinarySearch(point - (point % _freeCombinations)) >= 0;

    public int IndexOn(int axis, long point) => (int)(point / _strides[axis] % Axes[axis].Values.Length);

    public long Move(long point, int axis, int index) => point + ((index - IndexOn(axis, point)) * _strides[axis]);

    public long Draw(ref RandomStream random) => this[(long)(random.NextUniform() * Count)];

    public Policy PolicyAt(long point)
    {
        var policy = Policy.RunToFailure;
        for (int axis = 0; axis < Axes.Length; axis++)
            policy = Axes[axis].Variable.With(policy, Axes[axis].Values[IndexOn(axis, point)]);
        return policy;
    }

    /// <summary>
    /// For each corner of the box, the admissible points nearest to it: one for each constrained axis, going as far
    /// as the limits allow on that axis first.
    /// </summary>
    public IEnumerable<long> Corners()
    {
        int[] constrained = [.. Enumerable.Range(0, Axes.Length).Where(axis => Axes[axis].Variable.IsConstrained)];
        for (int corner = 0; corner < 1 << Axes.Length; corner++)
        {
            foreach (int first in constrained)
            {
                long point = _bases.MinBy(each =>
                    (Distance(first, each) * 1e9) + constrained.Sum(axis => Distance(axis, each))
                );
                for (int axis = 0; axis < Axes.Length; axis++)
                    point = constrained.Contains(axis) ? point : Move(point, axis, End(axis));
                yield return point;
            }

            int End(int axis) => ((corner >> axis) & 1) * (Axes[axis].Values.Length - 1);
            int Distance(int axis, long point) => Math.Abs(IndexOn(axis, point) - End(axis));
        }
    }
}
