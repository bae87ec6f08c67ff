using MathNet.Numerics.Distributions;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Fitting;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Observations;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Tests.Fitting;

public sealed class EstimatorTests
{
    private static readonly ModelFamily Weibull = ModelFamily.Of(Cases.Catalogue.Find("weibull")!);
    private static readonly ModelFamily KijimaTwo = ModelFamily
        .Of(Weibull.Life, Cases.Catalogue.Find("grp"))
        .Holding("kijima", 2);
    private readonly Pipeline _pipeline = new(new Workers());
    private readonly Random _random = new(2013);

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Limits_at_90_percent_cover_known_parameters(bool isRepairable, bool isBayesian)
    {
        const int Samples = 300;
        double[] truth = isRepairable ? [1000, 2.5, 2, 0.5] : [1000, 2.5];
        var family = isRepairable ? KijimaTwo : Weibull;
        var fits = Enumerable
            .Range(0, Samples)
            .Select(i =>
                Fit(family, new ObservationSet(isRepairable ? Histories(8, 8, 0.5) : Lives(60)), isBayesian, i)
            )
            .ToList();

        Assert.All(family.Free, slot =>
            Assert.InRange(
                fits.Average(fit =>
                    fit.Estimates[slot].Lower <= truth[slot] && truth[slot] <= fit.Estimates[slot].Upper ? 1.0 : 0
                ),
                0.85,
                0.95
            )
        );
    }

    [Fact]
    public void A_preventive_actions_own_q_is_recovered()
    {
        var family = Assert.Single(
            new ModelChoice(
                ["grp"],
                null,
                new Dictionary<string, double> { ["kijima"] = 2 },
                SeparatePreventive: true
            ).Families(Cases.Catalogue, true, false)
        );
        var estimates = Fit(
            family,
            new ObservationSet(Histories(30, 20, 0.8, preventiveQ: 0.2)),
            isBayesian: false,
            0
        ).Estimates;

        Assert.Equal(0.8, estimates[3].Value, Near.Errors * estimates[3].Error!.Value);
        Assert.Equal(0.2, estimates[4].Value, Near.Errors * estimates[4].Error!.Value);
        Assert.InRange(estimates[4].Upper, 0.2, 0.5);
    }

    [Fact]
    public void Left_and_interval_censoring_give_the_closed_form()
    {
        // Inspected at 10 and 20: the chance of outlasting one period is (20 + 2 × 50) / (30 + 2 × 20 + 2 × 50).
        var fit = FitJson
            .OfTable("lower,upper,count\n,10,30\n10,20,20\n20,,50", "--model", "exponential")
            .Fit("exponential");
        fit.AssertIs((120 * Math.Log(12.0 / 17)) + (50 * Math.Log(5.0 / 17)), ("mean", -10 / Math.Log(12.0 / 17)));
    }

    [Fact]
    public void The_exponentials_figures_follow_from_arithmetic()
    {
        var fit = FitJson
            .OfTable("time,failed\n10,1\n20,1\n30,1\n40,1\n100,0", "--model", "exponential", "--at", "50")
            .Fit("exponential");
        double logLikelihood = -4 * (Math.Log(50) + 1);

        Near.Relative(25, fit.Number("parameters.mean.standard_error"), 1e-4);
        Near.Relative(50 * Math.Exp(1.644854 / 2), fit.Number("parameters.mean.upper"), 1e-4);
        Near.Relative(2 - (2 * logLikelihood) + (4.0 / 3), fit.Number("aicc"), 1e-8);
        Near.Relative(Math.Log(5) - (2 * logLikelihood), fit.Number("bic"), 1e-8);
        Near.Relative(-50 * Math.Log(0.9), fit.Number("b_lives.b10.estimate"), 1e-5);
        Near.Relative(Math.Exp(-1), fit.Number("at.0.reliability.estimate"), 1e-5);
        Near.Relative(0.02, fit.Number("at.0.hazard"), 1e-5);
    }

    [Fact]
    public void Kaplan_Meier_and_Nelson_Aalen_count_only_those_at_risk()
    {
        // At risk: 4 at age 2, and at age 5 the two left and the late entrant.
        var curves = SurvivalCurves.Of(
            [new(2, 2), new(3, double.PositiveInfinity), new(5, 5, 2), new(9, double.PositiveInfinity, Entry: 4)],
            1.96
        );

        Assert.Equal([0.75, 0.25], curves.KaplanMeier.Select(point => Math.Round(point.Value, 12)));
        Near.Relative(0.25 * Math.Sqrt((1.0 / 12) + (2.0 / 3)), curves.KaplanMeier[1].Error, 1e-12);
        Near.Relative(0.25 + (2.0 / 3), curves.NelsonAalen[1].Value, 1e-12);
    }

    [Fact]
    public void With_equal_observation_the_robust_error_is_that_of_a_mean()
    {
        UnitRecord[] units =
        [
            .. new[] { 0, 1, 5 }.Select(count => new UnitRecord(
                "",
                [.. Enumerable.Repeat(new Run(1, Ending.Failure), count), new(10 - count, Ending.Observation)]
            )),
        ];
        var last = new Recurrence(units).MeanCumulative(1.96)[^1];

        Near.Relative(2, last.Value, 1e-12);
        Near.Relative(Math.Sqrt(4 + 1 + 9) / 3, last.Error, 1e-12);
    }

    [Fact]
    public void Expected_failures_under_minimal_repair_are_the_cumulative_hazard()
    {
        var json = FitJson.Of(FitJson.Data("compressor"), "--model", "nhpp");
        Assert.Equal(24, json.Number("groups.0.expected_failures.39.estimate"), Near.Errors * Math.Sqrt(24.0 / 1300));
        Assert.InRange(json.Number("groups.0.expected_failures.39.lower"), 14, 20);
    }

    [Fact]
    public void The_goodness_of_fit_test_tells_the_right_model_from_a_wrong_one()
    {
        var observations = ObservationSet.OfDurations(
            Enumerable.Range(0, 150).Select(i => LogNormal.InvCDF(0, 1.5, (i + 0.5) / 150))
        );
        double P(string name) =>
            _pipeline
                .Await(() =>
                    GoodnessOfFit.Test(
                        Fit(ModelFamily.Of(Cases.Catalogue.Find(name)!), observations, false, 0),
                        observations,
                        new RandomStream(1),
                        _pipeline
                    )
                )
                .P;

        Assert.InRange(P("lognormal"), 0.5, 1);
        Assert.InRange(P("weibull"), 0, 0.02);
    }

    [Fact]
    public void Chain_checks_see_correlation_and_disagreement()
    {
        // An autoregression with coefficient 0.8 holds (1 − 0.8) / (1 + 0.8) of its length in information.
        double[][] chains =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(_ =>
                {
                    double value = 0;
                    return Enumerable
                        .Range(0, 20_000)
                        .Select(_ => value = (0.8 * value) + Normal.Sample(_random, 0, 1))
                        .ToArray();
                }),
        ];

        Near.Relative(80_000 / 9.0, ChainCheck.Of(chains).EffectiveSize, 0.15);
        Assert.InRange(ChainCheck.Of(chains).RHat, 0.999, 1.003);
        Assert.InRange(
            ChainCheck.Of([.. chains.Select((chain, i) => chain[..500].Select(value => value + i).ToArray())]).RHat,
            1.1,
            2
        );
    }

    [Theory]
    [InlineData(1, "weibull", 20.085536923187668, 2)]
    [InlineData(0.5, "gamma", 5.021384230796917, 4)]
    [InlineData(0, "lognormal", 3, 0.5)]
    public void The_generalized_gamma_holds_its_special_cases(
        double lambda,
        string name,
        double first,
        double second
    ) =>
        Assert.All(new[] { 2.0, 20, 200 }, time =>
            Near.Relative(
                new FailureModel(Cases.Model(name, first, second)).CumulativeHazard(time),
                new FailureModel(Cases.Model("generalized_gamma", 3, 0.5, lambda)).CumulativeHazard(time),
                1e-9
            )
        );

    [Theory]
    [InlineData(0.005)]
    [InlineData(-0.005)]
    public void The_generalized_gammas_two_formulas_meet(double lambda) => Assert.All(new[] { 0.05, 1, 30 }, time =>
        {
            FailureModel outer = new(Cases.Model("generalized_gamma", 0, 1, lambda)),
                inner = new(Cases.Model("generalized_gamma", 0, 1, lambda * (1 - 1e-9)));

            // The saddlepoint's error is of order lambda³, and grows with the distance from the median: 3.4 deviations here.
            double tolerance = 3.4 * Math.Abs(Math.Pow(lambda, 3));
            Near.Relative(outer.CumulativeHazard(time), inner.CumulativeHazard(time), tolerance);
            Near.Relative(outer.Hazard(time), inner.Hazard(time), tolerance);
        });

    private Fit Fit(ModelFamily family, ObservationSet observations, bool isBayesian, int seed) =>
        isBayesian
            ? _pipeline.Await(() =>
                new PosteriorSampler(
                    family,
                    observations,
                    new BayesSettings(new Dictionary<string, Prior>(), Steps: 400)
                ).Run(0.9, new RandomStream((ulong)seed), _pipeline)
            )
            : new MaximumLikelihood(family, observations, CancellationToken.None).Run(
                0.9,
                new RandomStream((ulong)seed)
            );

    private double Draw(double age) =>
        (1000 * Math.Pow(Math.Pow(age / 1000, 2.5) - Math.Log(1 - _random.NextDouble()), 0.4)) - age;

    private RecordGroup Lives(int count) =>
        new("")
        {
            Lives =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => Draw(0))
                    .Select(life => life < 1100 ? new Life(life, life) : new Life(1100, double.PositiveInfinity)),
            ],
        };

    /// <summary>Kijima II; with a preventive q, a run that lasts 400 ends in such an action.</summary>
    private RecordGroup Histories(int units, int runs, double q, double? preventiveQ = null) =>
        new("")
        {
            Units =
            [
                .. Enumerable
                    .Range(0, units)
                    .Select(_ =>
                    {
                        double age = 0;
                        return new UnitRecord(
                            "",
                            [
                                .. Enumerable
                                    .Range(0, runs)
                                    .Select(_ =>
                                    {
                                        var run =
                                            Draw(age) is var length && (preventiveQ is null || length < 400)
                                                ? new Run(length, Ending.Failure)
                                                : new Run(400, Ending.Preventive);
                                        age =
                                            (run.Ending == Ending.Failure ? q : preventiveQ!.Value)
                                            * (age + run.Length);
                                        return run;
                                    }),
                            ]
                        );
                    }),
            ],
        };
}
