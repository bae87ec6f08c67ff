namespace Optimizer.Plugins;

/// <summary>Λ(t) = ln(1 + (t / scale)^shape).</summary>
public sealed class LoglogisticPlugin : LifeModelPlugin
{
    public override string Name => "loglogistic";

    public override string Description => "Like the lognormal, with a heavier tail";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Time("scale") with
        {
            Description = "median life",
        },
        Parameter.Positive("shape") with
        {
            Description = "the mean is finite only above 1",
        },
    ];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Loglogistic(values[0], values[1]);

    // ln(life) is logistic, with deviation π / (√3 shape).
    public override double[] StartingValues(double logMean, double logDeviation) =>
        [Math.Exp(logMean), 1.8138 / logDeviation];

    private sealed class Loglogistic(double scale, double shape) : LifeModel
    {
        public override double Mean =>
            shape > 1 ? scale * Math.PI / shape / Math.Sin(Math.PI / shape) : double.PositiveInfinity;

        public override double CumulativeHazard(double time) => SoftPlus(shape * Math.Log(time / scale));

        public override double LogHazard(double time) =>
            Math.Log(shape / time) - SoftPlus(-shape * Math.Log(time / scale));

        public override double InverseCumulativeHazard(double cumulativeHazard)
        {
            // The odds of failure are e^Λ − 1, written as 2 e^(Λ/2) sinh(Λ/2) to keep their digits near 0.
            double half = cumulativeHazard / 2;
            double logOdds = half + Math.Log(2 * Math.Sinh(half));
            return scale * Math.Exp(logOdds / shape);
        }

        /// <summary>ln(1 + e^x), without overflow or loss of digits.</summary>
        private static double SoftPlus(double x)
        {
            double small = Math.Exp(-Math.Abs(x));
            return Math.Max(x, 0) + (2 * Math.Atanh(small / (2 + small)));
        }
    }
}
