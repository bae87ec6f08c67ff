using MathNet.Numerics.Distributions;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Observations;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Fitting;

/// <param name="Level">Of every pair of limits.</param>
internal sealed record FitSettings(ModelChoice Models, BayesSettings? Bayes = null, double Level = 0.9, long Seed = 1);

/// <summary>Models on one set of observations.</summary>
/// <param name="Fits">Best first.</param>
internal sealed record FitSet(ObservationSet Observations, List<Fit> Fits, List<Unfitted> Unfitted);

/// <summary>All that one group's records show.</summary>
internal sealed record GroupAnalysis(RecordGroup Group, FitSet Failures, SurvivalCurves Survival)
{
    public TestResult? Trend { get; init; }

    public TestResult? UnitsDiffer { get; init; }

    public List<CurvePoint> MeanCumulative { get; init; } = [];

    /// <summary>Under <see cref="LeadingFit"/>.</summary>
    public List<CurvePoint> ExpectedFailures { get; init; } = [];

    public FitSet? RepairTimes { get; init; }

    /// <summary>Of the best fit to the repair times.</summary>
    public TestResult? RepairTimesFit { get; init; }

    /// <summary>The best repair process with nothing held by a special case.</summary>
    public Fit? RepairFit => Failures.Fits.Find(fit => fit.Family is { Process: not null, IsSpecialCase: false });

    /// <summary>The fit that the advice and the expected failures rest on.</summary>
    public Fit? LeadingFit => RepairFit ?? Failures.Fits.FirstOrDefault();
}

internal sealed record FitResult(PlantRecords Records, FitSettings Settings, List<GroupAnalysis> Groups);

/// <summary>The whole way from records to ranked models.</summary>
internal sealed class FitStudy(FitSettings settings, ModelCatalogue catalogue, Pipeline pipeline)
{
    public const string NoFailures =
        "there is no failure in the records, so no estimate exists; --bayes with a prior gives an answer from survivors alone";
    private const int FewestRepairTimes = 5;
    private readonly RandomStream _random = RandomStream.For(settings.Seed, RandomUse.Fitting);

    public static async Task<FitResult> RunAsync(
        PlantRecords records,
        FitSettings settings,
        ModelCatalogue catalogue,
        Pipeline pipeline
    )
    {
        var study = new FitStudy(settings, catalogue, pipeline);
        List<GroupAnalysis> groups = [];
        foreach (var group in records.Groups)
            groups.Add(await study.AnalyseFully(group));
        return new FitResult(records, settings, groups);
    }

    /// <summary>The analysis that goes with a fit used elsewhere: only these models, and nothing on repair times.</summary>
    public async Task<GroupAnalysis> Analyse(RecordGroup group, List<ModelFamily> families)
    {
        double z = Normal.InvCDF(0, 1, (1 + settings.Level) / 2);
        var observations = new ObservationSet(group);
        SurvivalCurves survival = null!;
        var failures = await FitAll(observations, families, settings.Bayes, alongside: () =>
            survival = SurvivalCurves.Of(observations.Lives, z)
        );
        var analysis = new GroupAnalysis(group, failures, survival);
        if (group.Units.Length == 0)
            return analysis;

        var recurrence = new Recurrence(group.Units);
        return analysis with
        {
            Trend = recurrence.Trend(),
            UnitsDiffer = KruskalWallis.Across(group.Units),
            MeanCumulative = recurrence.MeanCumulative(z),
            ExpectedFailures = analysis.LeadingFit is { } fit ? await Expected(fit, observations) : [],
        };
    }

    private async Task<FitSet> FitAll(
        ObservationSet observations,
        List<ModelFamily> families,
        BayesSettings? bayes,
        Action? alongside = null
    )
    {
        var outcomes = new object[families.Count];
        for (int i = 0; bayes is not null && i < families.Count; i++)
            outcomes[i] = await Attempt(families[i], observations, bayes);
        await pipeline.RunNestedAsync(
            bayes is null ? families.Count + 1 : 1,
            async job =>
            {
                if (job == 0)
                    alongside?.Invoke();
                else
                    outcomes[job - 1] = await Attempt(families[job - 1], observations, null);
            },
            "Fitting"
        );
        return new FitSet(observations, Ranking.Of([.. outcomes.OfType<Fit>()]), [.. outcomes.OfType<Unfitted>()]);
    }

    private async Task<GroupAnalysis> AnalyseFully(RecordGroup group)
    {
        var analysis = await Analyse(
            group,
            settings.Models.Families(catalogue, group.Units.Length > 0, settings.Bayes is not null)
        );
        if (group.RepairTimes.Length < FewestRepairTimes)
            return analysis;

        var times = await FitAll(
            ObservationSet.OfDurations(group.RepairTimes),
            ModelChoice.Everything.Families(catalogue, isRepairable: false, isBayesian: false),
            null
        );
        return analysis with
        {
            RepairTimes = times,
            RepairTimesFit = times.Fits is [var best, ..]
                ? await GoodnessOfFit.Test(best, times.Observations, _random, pipeline)
                : null,
        };
    }

    private async Task<List<CurvePoint>> Expected(Fit fit, ObservationSet observations)
    {
        // A fit to one or two failures has draws so wild that they overflow. It then has no band worth showing either.
        return observations.Failures < 3 && fit.Score is not null
            ? []
            : await ExpectedFailures.Of(fit, observations, settings.Level, _random, pipeline);
    }

    /// <summary>A <see cref="Fit"/>, or an <see cref="Unfitted"/> with the reason.</summary>
    private async Task<object> Attempt(ModelFamily family, ObservationSet observations, BayesSettings? bayes)
    {
        try
        {
            string? obstacle =
                !observations.HasTime ? "every time in the records is 0"
                : observations.Failures == 0 && bayes is null ? NoFailures
                : family.Process is not null
                && HistoryLikelihood.IsRandom(
                    new FailureModel(family.SpecOf(family.Start(observations.Scale))),
                    observations.Scale.Typical
                )
                    ? "its repairs are left to chance, so the records do not give its likelihood"
                : bayes is null && family.Free.Length > observations.Failures
                    ? FormattableString.Invariant(
                        $"it has more parameters than the {observations.Failures} failure{(observations.Failures == 1 ? "" : "s")} to fit them to"
                    )
                : null;
            return obstacle is not null ? new Unfitted(family, obstacle)
                : bayes is null
                    ? new MaximumLikelihood(family, observations, pipeline.Cancellation).Run(settings.Level, _random)
                : await new PosteriorSampler(family, observations, bayes).Run(settings.Level, _random, pipeline);
        }
        catch (Exception exception)
            when (exception is NotFittedException || (exception is PluginException && bayes is null))
        {
            return new Unfitted(family, exception.Message);
        }
    }
}
