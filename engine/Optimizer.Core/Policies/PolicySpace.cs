namespace Optimizer.Core.Policies;

/// <summary>The values that a search may give one variable: ascending, distinct, at least one.</summary>
internal sealed record Axis(DecisionVariable Variable, double[] Values)
{
    /// <summary>Sorts the values in place, and returns them without repeats.</summary>
    public static double[] Ascending(double[] values)
    {
        Array.Sort(values);
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            if (count == 0 || values[i] != values[count - 1])
                values[count++] = values[i];
        }

        return values[..count];
    }

    /// <summary>At most this many of a time's values, in even ratios from the first to the last, and never if it is there.</summary>
    public Axis Coarsened(int most)
    {
        if (Values.Length <= most)
            return this;

        double[] finite = Array.FindAll(Values, double.IsFinite);
        int count = most - (Values.Length - finite.Length);
        List<double> kept = [];
        for (int at = 0; kept.Count < count; at++)
        {
            // Each step is the ratio that would reach the last value in the steps still left.
            double wanted =
                kept.Count == 0 ? finite[0] : kept[^1] * Math.Pow(finite[^1] / kept[^1], 1.0 / (count - kept.Count));
            while (
                finite.Length - at > count - kept.Count
                && Math.Abs(finite[at + 1] - wanted) < Math.Abs(finite[at] - wanted)
            )
                at++;
            kept.Add(finite[at]);
        }

        return this with
        {
            Values = [.. kept, .. Values[finite.Length..]],
        };
    }
}

/// <summary>Every combination of the axes' values.</summary>
internal sealed record PolicySpace(ImmutableArray<Axis> Axes) : IComparer<Policy>
{
    public const int MaxAxisLength = 10_000;
    public const long MaxSize = 100_000_000;

    public double Size => Axes.Aggregate(1.0, (size, axis) => size * axis.Values.Length);

    public double[] ValuesOf(DecisionVariable variable) =>
        Axes.First(axis => ReferenceEquals(axis.Variable, variable)).Values;

    /// <summary>The order of a table's rows: by each variable in turn.</summary>
    public int Compare(Policy? x, Policy? y)
    {
        int order = 0;
        for (int i = 0; order == 0 && i < Axes.Length; i++)
            order = Axes[i].Variable.Of(x!).CompareTo(Axes[i].Variable.Of(y!));
        return order;
    }
}
