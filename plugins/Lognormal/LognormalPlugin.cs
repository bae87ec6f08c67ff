namespace Optimizer.Plugins;

/// <summary>ln(life) is normal with mean mu and deviation sigma.</summary>
public sealed class LognormalPlugin : LifeModelPlugin
{
    public override string Name => "lognormal";

    public override string Description => "A hazard that rises and then falls; common for repair times";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Real("mu") with
        {
            Dimension = Dimension.LogTime,
            Description = "logarithm of the median life",
        },
        Parameter.Positive("sigma") with
        {
            Description = "deviation of the logarithm of life",
        },
    ];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Lognormal(values[0], values[1]);

    public override double[] StartingValues(double logMean, double logDeviation) => [logMean, logDeviation];

    private sealed class Lognormal(double mu, double sigma) : LifeModel
    {
        public override double Mean => Math.Exp(mu + (sigma * sigma / 2));

        public override double CumulativeHazard(double time) => NormalTail.CumulativeHazard(Standardise(time));

        public override double LogHazard(double time) =>
            NormalTail.LogHazard(Standardise(time)) - Math.Log(sigma * time);

        public override double InverseCumulativeHazard(double cumulativeHazard) =>
            cumulativeHazard <= NormalTail.LargestInvertible
                ? Math.Exp(mu + (sigma * NormalTail.Inverse(cumulativeHazard)))
                : base.InverseCumulativeHazard(cumulativeHazard);

        private double Standardise(double time) => (Math.Log(time) - mu) / sigma;
    }
}
