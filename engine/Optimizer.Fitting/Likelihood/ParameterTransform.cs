using Optimizer.Contracts;

namespace Optimizer.Fitting.Likelihood;

/// <summary>
/// Maps a parameter's range onto the whole line, where optimisers and samplers cannot step out of it: by the logit
/// between two bounds, and by the logarithm beside one.
/// </summary>
/// <param name="Unit">What counts as a step of 1 in a parameter with no bounds.</param>
internal sealed record ParameterTransform(double Low, double High, double Unit)
{
    private const double SmallestShare = 1e-9;

    /// <summary>Whether there is a bound on both sides.</summary>
    public bool IsBounded => double.IsFinite(High - Low);

    public static ParameterTransform Of(Parameter parameter, double typicalLife)
    {
        double unit = parameter.Dimension switch
        {
            Dimension.Time => typicalLife,
            Dimension.Rate => 1 / typicalLife,
            _ => 1,
        };
        return new ParameterTransform(parameter.Minimum, parameter.FitMaximum ?? parameter.Maximum, unit);
    }

    public bool IsInterior(double value) => value > Low && value < High;

    public double Constrain(double unconstrained)
    {
        if (IsBounded)
            return Low + ((High - Low) / (1 + Math.Exp(-unconstrained)));
        if (double.IsFinite(Low))
            return Low + Math.Exp(unconstrained);
        if (double.IsFinite(High))
            return High - Math.Exp(-unconstrained);
        return Unit * unconstrained;
    }

    /// <summary>A value on or beyond a bound is first moved inside.</summary>
    public double Unconstrain(double value)
    {
        if (IsBounded)
        {
            double share = Math.Clamp((value - Low) / (High - Low), SmallestShare, 1 - SmallestShare);
            return Math.Log(share / (1 - share));
        }

        if (double.IsFinite(Low))
            return Math.Log(value > Low ? value - Low : Unit);
        if (double.IsFinite(High))
            return -Math.Log(value < High ? High - value : Unit);
        return value / Unit;
    }

    /// <summary>The derivative of <see cref="Constrain"/>.</summary>
    public double Jacobian(double unconstrained)
    {
        if (IsBounded)
            return (High - Low) / (2 + (2 * Math.Cosh(unconstrained)));
        if (double.IsFinite(Low))
            return Math.Exp(unconstrained);
        if (double.IsFinite(High))
            return Math.Exp(-unconstrained);
        return Unit;
    }
}
