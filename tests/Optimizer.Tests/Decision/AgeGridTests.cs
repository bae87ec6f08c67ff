using System.Globalization;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Optimizer.Core.Policies;
using Optimizer.Core.Problems;
using Xunit.Abstractions;
using static System.FormattableString;

namespace Optimizer.Tests.Decision;

/// <summary>Random age replacements with default ranges, against closed forms. GRID_CASES says how many.</summary>
public class AgeGridTests(ITestOutputHelper output)
{
    private const double Scale = 1000;

    [Fact]
    public void The_recommendation_is_within_a_percent_of_the_best_and_its_margin_covers_the_truth()
    {
        int cases = int.Parse(Environment.GetEnvironmentVariable("GRID_CASES") ?? "24", CultureInfo.InvariantCulture);
        var random = new Random(1965);
        double worstLoss = 0;
        int covered = 0;
        for (int i = 0; i < cases; i++)
        {
            var life = (i % 4) switch
            {
                0 or 1 => Weibull(LogUniform(0.8, 12)),
                2 => Lognormal(LogUniform(0.15, 2)),
                _ => Gamma(LogUniform(0.7, 20)),
            };
            double ratio = LogUniform(2, 100_000);
            string costs = Invariant($"replacement: {{ planned: 1, corrective: {ratio} }}");
            string yaml = Invariant($"failure: {life.Yaml}\n{costs}\nsimulation: {{ seed: {i} }}");
            var chosen = Cases.Parse(yaml).Run().Advice!.Chosen;

            double truth = life.CostRate(chosen.Policy.ReplacementAge, ratio);
            double loss = (truth / life.LeastCostRate(ratio)) - 1;
            Assert.True(loss <= 0.01, $"{yaml}\nT = {chosen.Policy.ReplacementAge} loses {loss:P2}");
            worstLoss = Math.Max(worstLoss, loss);
            double margin = Evaluation.ErrorsFor95 * chosen.ErrorOf(Figures.CostRate);
            covered += Math.Abs(chosen[Figures.CostRate] - truth) <= margin ? 1 : 0;
        }

        output.WriteLine($"{cases} cases: the worst loss is {worstLoss:P3}, and {covered} margins cover the truth.");

        // 90% of the whole grid. A few cases may fall as far short as sound margins do once in a thousand times.
        int fewest = Enumerable.Range(0, cases).First(count => Binomial.CDF(0.95, cases, count) > 0.001);
        Assert.InRange(covered, cases >= 200 ? 0.9 * cases : fewest, cases);

        double LogUniform(double from, double to) => from * Math.Pow(to / from, random.NextDouble());
    }

    private static Life Weibull(double shape)
    {
        double mean = Scale * SpecialFunctions.Gamma(1 + (1 / shape));
        return new Life(
            Invariant($"{{ model: weibull, scale: {Scale}, shape: {shape} }}"),
            mean,
            age => -SpecialFunctions.Expm1(-Math.Pow(age / Scale, shape)),
            age => mean * LowerGamma(1 + (1 / shape), Math.Pow(age / Scale, shape))
        );
    }

    private static Life Lognormal(double sigma)
    {
        double mu = Math.Log(Scale);
        double mean = Math.Exp(mu + (sigma * sigma / 2));
        return new Life(
            Invariant($"{{ model: lognormal, mu: {mu}, sigma: {sigma} }}"),
            mean,
            age => Normal.CDF(mu, sigma, Math.Log(age)),
            age => mean * Normal.CDF(mu + (sigma * sigma), sigma, Math.Log(age))
        );
    }

    private static Life Gamma(double shape) =>
        new(
            Invariant($"{{ model: gamma, scale: {Scale}, shape: {shape} }}"),
            Scale * shape,
            age => LowerGamma(shape, age / Scale),
            age => Scale * shape * LowerGamma(shape + 1, age / Scale)
        );

    private static double LowerGamma(double shape, double x) =>
        x > 700 ? 1 : SpecialFunctions.GammaLowerRegularized(shape, x);

    /// <param name="PartialMean">
    /// The mean of the life where it ends before an age, counting the other lives as 0.
    /// </param>
    private sealed record Life(string Yaml, double Mean, Func<double, double> Failed, Func<double, double> PartialMean)
    {
        public double CostRate(double age, double ratio)
        {
            if (age == Policy.Never)
                return ratio / Mean;
            double failed = Failed(age);
            return (1 + ((ratio - 1) * failed)) / (PartialMean(age) + (age * (1 - failed)));
        }

        /// <summary>
        /// Over ages half a percent apart, from a ten-millionth to a hundred times the mean, and never.
        /// </summary>
        public double LeastCostRate(double ratio) =>
            Generate
                .LogSpaced(4000, -7, 2)
                .Select(share => share * Mean)
                .Append(Policy.Never)
                .Min(age => CostRate(age, ratio));
    }
}
