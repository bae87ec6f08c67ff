using System.Globalization;
using MathNet.Numerics.Distributions;
using Optimizer.Contracts;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Bayes;

/// <summary>A proper prior for one parameter. It is cut off at the parameter's own range.</summary>
internal sealed record Prior(string Family, double First, double Second)
{
    /// <summary>Null if the family is unknown or its two numbers do not suit it.</summary>
    public IContinuousDistribution? Distribution { get; } =
        Family switch
        {
            "uniform" when First < Second => new ContinuousUniform(First, Second),
            "normal" when Second > 0 => new Normal(First, Second),
            "lognormal" when Second > 0 => new LogNormal(First, Second),
            "gamma" when First > 0 && Second > 0 => new Gamma(First, 1 / Second),
            "beta" when First > 0 && Second > 0 => new Beta(First, Second),
            _ => null,
        };

    /// <summary>Wide, and centred on the records' own scale so that the answer does not depend on the unit of time.</summary>
    public static Prior DefaultFor(Parameter parameter, LifeScale scale)
    {
        var range = Coordinate.Of(parameter, scale.Typical);
        return range.IsBounded ? new("uniform", range.Low, range.High)
            : parameter.Dimension == Dimension.LogTime ? new("normal", Math.Log(scale.Typical), 2)
            : range.Low != 0
                ? new(
                    "normal",
                    double.IsFinite(range.Low) ? range.Low
                        : double.IsFinite(range.High) ? range.High
                        : 0,
                    2 * range.Unit
                )
            : parameter.Dimension == Dimension.None ? new("lognormal", 0.3, 0.7)
            : new("lognormal", Math.Log(range.Unit), 2);
    }

    /// <summary>The part of a range that the prior allows.</summary>
    public Coordinate Within(Coordinate range) =>
        range with
        {
            Low = Math.Max(range.Low, Distribution!.Minimum),
            High = Math.Min(range.High, Distribution.Maximum),
        };

    public double ChanceBetween(double low, double high) => Below(high) - Below(low);

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Family}({First:G6}, {Second:G6})");

    private double Below(double value) =>
        value <= Distribution!.Minimum ? 0
        : value >= Distribution.Maximum ? 1
        : Distribution.CumulativeDistribution(value);
}
