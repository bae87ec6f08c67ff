using Optimizer.Contracts;

namespace Optimizer.Fitting.Likelihood;

/// <summary>Maps a parameter's range onto the whole line, where optimisers and samplers cannot step out of it.</summary>
/// <param name="Unit">What counts as a step of 1 in an unbounded parameter.</param>
internal sealed record Coordinate(double Low, double High, double Unit)
{
    public bool IsBounded => double.IsFinite(High - Low);

    public static Coordinate Of(Parameter parameter, double typicalLife) =>
        new(
            parameter.Minimum,
            parameter.FitMaximum ?? parameter.Maximum,
            parameter.Dimension switch
            {
                Dimension.Time => typicalLife,
                Dimension.Rate => 1 / typicalLife,
                _ => 1,
            }
        );

    public double ValueAt(double z) =>
        IsBounded ? Low + ((High - Low) / (1 + Math.Exp(-z)))
        : double.IsFinite(Low) ? Low + Math.Exp(z)
        : double.IsFinite(High) ? High - Math.Exp(-z)
        : Unit * z;

    /// <summary>A value on or beyond a bound is first moved inside.</summary>
    public double PlaceOf(double value)
    {
        if (IsBounded)
        {
            double share = Math.Clamp((value - Low) / (High - Low), 1e-9, 1 - 1e-9);
            return Math.Log(share / (1 - share));
        }

        return double.IsFinite(Low) ? Math.Log(value > Low ? value - Low : Unit)
            : double.IsFinite(High) ? -Math.Log(value < High ? High - value : Unit)
            : value / Unit;
    }

    /// <summary>The derivative of the value by its place.</summary>
    public double SlopeAt(double z) =>
        IsBounded ? (High - Low) / (2 + (2 * Math.Cosh(z)))
        : double.IsFinite(Low) ? Math.Exp(z)
        : double.IsFinite(High) ? Math.Exp(-z)
        : Unit;
}
