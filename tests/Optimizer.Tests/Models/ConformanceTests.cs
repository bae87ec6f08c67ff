using MathNet.Numerics.Distributions;
using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Conformance;
using Optimizer.Core.Models.Loading;

namespace Optimizer.Tests.Models;

public class ConformanceTests
{
    public static TheoryData<string> Plugins => [.. new ModelCatalogue().Names, "rayleigh"];

    [Theory]
    [MemberData(nameof(Plugins))]
    public void Every_plugin_conforms(string name) =>
        Assert.All(ConformanceSuite.Run(Cases.Catalogue.Find(name)!), result =>
            Assert.True(result.Fault is null, result.Fault)
        );

    [Theory]
    [InlineData("faulty_life", "span versions", "out of table")]
    [InlineData("faulty_life", "dimensions", "days to hours")]
    [InlineData("faulty_repair", "valid condition", "virtual age -1")]
    public void A_faulty_plugin_does_not(string name, string check, string fault) =>
        Assert.Contains(
            fault,
            ConformanceSuite.Run(Cases.Catalogue.Find(name)!).Single(result => result.Check.Contains(check)).Fault
        );

    [Fact]
    public void Checks_that_rest_on_a_failed_one_are_skipped()
    {
        var results = ConformanceSuite.Run(new LogLaplacePlugin(model => new ChanceForHazard(model)).Loaded());
        Assert.Contains("levels off", results[0].Fault);
        Assert.Equal(6, results.Count(result => result is { IsSkipped: true, Fault: null }));
    }

    [Theory]
    [InlineData(double.NaN, double.NaN, "x cannot be checked, as the model gives NaN for what it should equal")]
    [InlineData(5, double.PositiveInfinity, "x is 5 and should be Infinity")]
    public void A_yardstick_that_is_not_finite_passes_nothing(double actual, double expected, string fault) =>
        Assert.Equal(fault, Check.Compare($"x", actual, expected, 1e-5));

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.8)]
    [InlineData(1)]
    public void A_mean_that_diverges_is_infinite(double shape) =>
        Assert.Equal(
            double.PositiveInfinity,
            new FailureModel(new ModelSpec(new LogLaplacePlugin().Loaded(), [100, shape])).MeanLife
        );

    [Theory]
    [InlineData(1.01)]
    [InlineData(1.5)]
    [InlineData(4)]
    public void A_heavy_tail_counts_in_full_towards_the_mean(double shape) =>
        Near.Relative(
            100 * shape * shape / ((shape * shape) - 1),
            new LogLaplacePlugin().Create([100, shape]).Mean,
            1e-4
        );

    [Fact]
    public void Life_models_agree_with_an_independent_library()
    {
        (ModelSpec Ours, IContinuousDistribution Theirs)[] pairs =
        [
            (Cases.Model("exponential", 7.5), new Exponential(1 / 7.5)),
            (Cases.Model("weibull", 12, 0.7), new Weibull(0.7, 12)),
            (Cases.Model("lognormal", 2, 0.6), new LogNormal(2, 0.6)),
            (Cases.Model("gamma", 3, 2.5), new Gamma(2.5, 1.0 / 3)),
            (Cases.Model("gamma", 30, 0.4), new Gamma(0.4, 1.0 / 30)),
        ];
        foreach (var (spec, theirs) in pairs)
        {
            var ours = Create(spec);
            Near.Relative(theirs.Mean, ours.Mean, 1e-9);
            foreach (double time in new[] { 0.5, 4, 11, 30 })
            {
                Near.Relative(1 - theirs.CumulativeDistribution(time), Math.Exp(-ours.CumulativeHazard(time)), 1e-9);
                Near.Relative(theirs.Density(time), Math.Exp(ours.LogHazard(time) - ours.CumulativeHazard(time)), 1e-9);
            }
        }
    }

    [Theory]
    [InlineData(1e2)]
    [InlineData(1e5)]
    [InlineData(1e9)]
    [InlineData(1e40)]
    public void A_very_old_unit_is_sampled_accurately(double age)
    {
        // With shape 2, the Weibull has x = E / (v + sqrt(v² + E)) and the gamma Λ(t) = t − ln(1 + t).
        const double Exposure = 0.3;
        Near.Relative(Exposure / (age + Math.Sqrt((age * age) + Exposure)), Sample(Cases.Model("weibull", 1, 2)), 1e-9);
        Near.Relative(Exposure / (age + Math.Sqrt((age * age) + Exposure)), Sample(Cases.Model("rayleigh", 1)), 1e-9);
        double gamma = Sample(Cases.Model("gamma", 1, 2));
        Near.Relative(Exposure, gamma - Math.Log(1 + (gamma / (1 + age))), 1e-9);

        double Sample(ModelSpec spec)
        {
            double[] result = new double[1];
            Create(spec).TimesToFailure([age], [Exposure], result);
            return result[0];
        }
    }

    [Fact]
    public void The_lognormal_hazard_is_right_forty_deviations_out() =>
        Near.Relative(804.6084420137538, Create(Cases.Model("lognormal", 0, 0.1)).CumulativeHazard(Math.Exp(4)), 1e-12);

    private static LifeModel Create(ModelSpec spec) =>
        ((LifeModelPlugin)spec.Plugin.Plugin).Create(spec.Values.AsSpan());

    /// <summary>Gives the chance of failure where the cumulative hazard belongs.</summary>
    private sealed class ChanceForHazard(LifeModel model) : LifeModel
    {
        public override double CumulativeHazard(double time) => 1 - Math.Exp(-model.CumulativeHazard(time));

        public override double LogHazard(double time) => model.LogHazard(time);
    }
}
