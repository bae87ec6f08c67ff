namespace Optimizer.Plugins;

/// <summary>The density is proportional to t^(shape − 1) × exp(−t / scale).</summary>
public sealed class GammaPlugin : LifeModelPlugin
{
    public override string Name => "gamma";

    public override string Description => "A hazard that levels off with age";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Time("scale") with
        {
            Description = "mean life over shape",
        },
        Parameter.Positive("shape") with
        {
            Description = "above 1 the unit wears out",
        },
    ];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Gamma(values[0], values[1]);

    // The variance of ln(life) is about 1 / shape + 1 / (2 shape²).
    public override double[] StartingValues(double logMean, double logDeviation)
    {
        double variance = logDeviation * logDeviation;
        double shape = (1 + Math.Sqrt(1 + (2 * variance))) / (2 * variance);
        return [Math.Exp(logMean + (0.5 / shape)) / shape, shape];
    }

    private sealed class Gamma(double scale, double shape) : LifeModel
    {
        private readonly GammaTail _tail = new(shape);

        public override double Mean => scale * shape;

        public override double CumulativeHazard(double time) => At(time).CumulativeHazard;

        public override double LogHazard(double time) => At(time).LogScaledHazard - Math.Log(time);

        public override double InverseCumulativeHazard(double cumulativeHazard)
        {
            double x = _tail.InverseUpper(cumulativeHazard);
            return x > 0 ? scale * x : base.InverseCumulativeHazard(cumulativeHazard);
        }

        private (double CumulativeHazard, double LogScaledHazard) At(double time) =>
            _tail.Upper(time / scale, Math.Log(time / scale));
    }
}
