using Optimizer.Contracts;

namespace Optimizer.Files.Documents;

/// <summary>The numbers that a key accepts, and how to say so.</summary>
internal sealed record NumberRange(double Least, double Most, bool IncludesBounds = true, bool IsWhole = false)
{
    /// <summary>Sums of millions of such numbers, and their squares, stay finite.</summary>
    public const double Largest = 1e100;

    public static NumberRange Any { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public static NumberRange Positive { get; } = new(0, double.PositiveInfinity, IncludesBounds: false);

    public static NumberRange NotNegative { get; } = new(0, double.PositiveInfinity);

    public static NumberRange Share { get; } = new(0, 1);

    public bool AllowsPercent => Least >= 0 && Most <= 1;

    public static NumberRange Whole(double least, double most) => new(least, most, IsWhole: true);

    public static NumberRange Of(Parameter parameter) =>
        new(parameter.Minimum, parameter.Maximum, parameter.IncludesBounds);

    public bool Contains(double value) =>
        Math.Abs(value) <= Largest
        && (IncludesBounds ? value >= Least && value <= Most : value > Least && value < Most)
        && (!IsWhole || value == Math.Floor(value));

    public override string ToString() =>
        (IsWhole ? "a whole number" : "a number")
        + (double.IsFinite(Least), double.IsFinite(Most)) switch
        {
            (true, true) => FormattableString.Invariant(
                $" {(IncludesBounds ? "from" : "between")} {Least} {(IncludesBounds ? "to" : "and")} {Most}"
            ),
            (true, false) => IncludesBounds
                ? FormattableString.Invariant($" of {Least} or more")
                : FormattableString.Invariant($" above {Least}"),
            (false, true) => FormattableString.Invariant($" up to {Most}"),
            _ => "",
        };
}
