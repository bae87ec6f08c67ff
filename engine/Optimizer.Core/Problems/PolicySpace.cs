namespace Optimizer.Core.Problems;

/// <summary>Every combination of the axes' values.</summary>
/// <param name="Origin">Supplies the decisions that have no axis.</param>
internal sealed record PolicySpace(Policy Origin, ImmutableArray<Axis> Axes) : IComparer<Policy>
{
    public const long MaxSize = 100_000_000;

    public double Size => Axes.Aggregate(1.0, (size, axis) => size * axis.Values.Length);

    public static LimitExceededException TooLarge(double size) =>
        new(
            "policies",
            FormattableString.Invariant($"{size:N0} policies are above the limit of {MaxSize:N0}; take larger steps")
        );

    public double[] ValuesOf(DecisionVariable variable) =>
        Axes.First(axis => ReferenceEquals(axis.Variable, variable)).Values;

    /// <summary>The order of a table's rows: by each variable in turn.</summary>
    public int Compare(Policy? x, Policy? y)
    {
        foreach (var (variable, _) in Axes)
        {
            int order = variable.Of(x!).CompareTo(variable.Of(y!));
            if (order != 0)
                return order;
        }

        return 0;
    }
}
