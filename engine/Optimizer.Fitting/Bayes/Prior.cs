using System.Globalization;
using MathNet.Numerics.Distributions;
using Optimizer.Contracts;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Bayes;

/// <summary>A proper prior for one parameter. It is cut off at the parameter's own range.</summary>
internal sealed record Prior(string Family, double First, double Second)
{
    // The standard deviation of a default prior, on the logarithm or in the parameter's own unit.
    private const double WideDeviation = 2;

    /// <summary>Null if the family is unknown or its two numbers do not suit it.</summary>
    public IContinuousDistribution? Distribution { get; } =
        Family switch
        {
            "uniform" when First < Second => new ContinuousUniform(First, Second),
            "normal" when Second > 0 => new Normal(First, Second),
            "lognormal" when Second > 0 => new LogNormal(First, Second),
            "gamma" when First > 0 && Second > 0 => new Gamma(shape: First, rate: 1 / Second),
            "beta" when First > 0 && Second > 0 => new Beta(First, Second),
            _ => null,
        };

    /// <summary>Wide, and centred on the records' own scale so that the unit of time does not matter.</summary>
    public static Prior DefaultFor(Parameter parameter, LifeScale scale)
    {
        var range = ParameterTransform.Of(parameter, scale.Typical);
        if (range.IsBounded)
            return new Prior("uniform", range.Low, range.High);
        if (parameter.Dimension == Dimension.LogTime)
            return new Prior("normal", Math.Log(scale.Typical), WideDeviation);
        if (range.Low != 0)
            return new Prior("normal", BoundOrZero(range), WideDeviation * range.Unit);

        // A positive number with no unit is a shape, and nine in ten of these draws lie between 0.4 and 4.3.
        if (parameter.Dimension == Dimension.None)
            return new Prior("lognormal", 0.3, 0.7);
        return new Prior("lognormal", Math.Log(range.Unit), WideDeviation);
    }

    /// <summary>The part of a range that the prior allows.</summary>
    public ParameterTransform Restrict(ParameterTransform range) =>
        range with
        {
            Low = Math.Max(range.Low, Distribution!.Minimum),
            High = Math.Min(range.High, Distribution.Maximum),
        };

    public double Density(double value) => Distribution!.Density(value);

    public double LogDensity(double value) => Distribution!.DensityLn(value);

    public double ChanceBetween(double low, double high) => ChanceBelow(high) - ChanceBelow(low);

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Family}({First:G6}, {Second:G6})");

    private static double BoundOrZero(ParameterTransform range)
    {
        if (double.IsFinite(range.Low))
            return range.Low;
        return double.IsFinite(range.High) ? range.High : 0;
    }

    private double ChanceBelow(double value)
    {
        if (value <= Distribution!.Minimum)
            return 0;
        if (value >= Distribution.Maximum)
            return 1;
        return Distribution.CumulativeDistribution(value);
    }
}
