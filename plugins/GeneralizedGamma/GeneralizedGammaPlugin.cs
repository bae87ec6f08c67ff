using MathNet.Numerics;

namespace Optimizer.Plugins;

/// <summary>
/// Prentice's form. With w = (ln t − mu) / sigma, exp(lambda·w) / lambda² is a gamma variable of shape 1 / lambda².
/// It is the lognormal at lambda 0, the Weibull at 1, and the gamma where lambda equals sigma.
/// </summary>
public sealed class GeneralizedGammaPlugin : LifeModelPlugin
{
    public override string Name => "generalized_gamma";

    public override string Description => "Holds the Weibull, lognormal and gamma, so they can be tested against it";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Real("mu") with
        {
            Dimension = Dimension.LogTime,
            Description = "location of the logarithm of life",
        },
        Parameter.Positive("sigma") with
        {
            Description = "its spread",
        },
        Parameter.Real("lambda") with
        {
            Description = "0 is lognormal, 1 is Weibull",
        },
    ];

    public override IReadOnlyList<string> Generalizes { get; } = ["exponential", "gamma", "lognormal", "weibull"];

    public override LifeModel Create(ReadOnlySpan<double> values) =>
        new GeneralizedGamma(values[0], values[1], values[2]);

    public override double[] StartingValues(double logMean, double logDeviation) =>
        [logMean + (0.2 * logDeviation), logDeviation, 0.4];

    private sealed class GeneralizedGamma(double mu, double sigma, double lambda) : LifeModel
    {
        // Nearer 0 the gamma's series is long and loses digits, while the saddlepoint's error is of order lambda³.
        private const double SmallLambda = 0.005;
        private const double LargestExponent = 700;

        private readonly GammaTail? _tail = Math.Abs(lambda) < SmallLambda ? null : new(1 / (lambda * lambda));

        public override double Mean => sigma * lambda <= -1 ? double.PositiveInfinity : base.Mean;

        public override double CumulativeHazard(double time) => time == 0 ? 0 : At(time).CumulativeHazard;

        public override double LogHazard(double time) => At(time).LogHazard - Math.Log(sigma * time);

        /// <summary>The hazard of w.</summary>
        private (double CumulativeHazard, double LogHazard) At(double time)
        {
            double w = (Math.Log(time) - mu) / sigma;
            if (_tail is null)
                return NearLognormal(w);

            double logX = (lambda * w) - Math.Log(lambda * lambda);
            var (cumulativeHazard, logScaledHazard) =
                lambda > 0 ? _tail.Upper(Math.Exp(logX), logX) : _tail.Lower(Math.Exp(logX), logX);
            return (cumulativeHazard, logScaledHazard + Math.Log(Math.Abs(lambda)));
        }

        /// <summary>
        /// Barndorff-Nielsen's r*: the signed root of the deviance, with one correction, is standard normal.
        /// </summary>
        private (double CumulativeHazard, double LogHazard) NearLognormal(double w)
        {
            double t = Math.Min(lambda * w, LargestExponent);
            double growth = SpecialFunctions.Expm1(t);

            // Near t = 0 both closed forms are 0 / 0, so their series stand in.
            bool isSmall = Math.Abs(t) < 1e-3;
            double root = isSmall ? 1 + (t / 6) + (t * t / 36) : Math.Sqrt(2 * (growth - t)) / Math.Abs(t);
            double logRatioOverT = isSmall ? (1.0 / 3) + (t / 36) : Math.Log(growth / t / root) / t;

            double correction = lambda * logRatioOverT / root;
            double z = (w * root) + correction;
            double logHazard =
                NormalTail.LogHazard(z) + (t * logRatioOverT) + (correction * correction / 2) - (lambda * lambda / 12);
            return (NormalTail.CumulativeHazard(z), logHazard);
        }
    }
}
