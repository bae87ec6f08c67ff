using Optimizer.Core.Execution;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Numerics;
using Optimizer.Fitting.Observations;
using Optimizer.Fitting.Statistics;

namespace Optimizer.Fitting;

/// <summary>The whole way from records to ranked models.</summary>
internal sealed class FitStudy(FitSettings settings, ModelCatalogue catalogue, Pipeline pipeline)
{
    public const string NoFailures = FamilyFitter.NoFailures;
    private const int FewestRepairTimes = 5;

    // A maximum-likelihood fit to fewer failures has draws so wild that they overflow, and no band worth showing.
    private const int FewestFailuresToSimulate = 3;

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
        {
            var families = settings.Models.Families(catalogue, group.IsRepairable, settings.IsBayesian);
            var analysis = await study.AnalyseFailuresAsync(group, families);
            groups.Add(await study.AddRepairTimesAsync(analysis));
        }

        return new FitResult(records, settings, groups);
    }

    /// <summary>Fits these models to a group's failures, and finds what the records show without a model.</summary>
    public async Task<GroupAnalysis> AnalyseFailuresAsync(RecordGroup group, List<ModelFamily> families)
    {
        double z = Intervals.CriticalZ(settings.Level);
        var observations = new ObservationSet(group);
        var analysis = settings.Bayes is { } bayes
            ? await SampleAllAsync(group, observations, families, bayes, z)
            : await MaximiseAllAsync(group, observations, families, z);
        if (!group.IsRepairable)
            return analysis;

        var recurrence = new Recurrence(group.Units);
        return analysis with
        {
            Trend = recurrence.LaplaceTrend(),
            UnitsDiffer = KruskalWallis.Across(group.Units),
            MeanCumulative = recurrence.MeanCumulative(z),
            ExpectedFailures = await ExpectedFailuresAsync(analysis.LeadingFit, observations),
        };
    }

    /// <summary>Samples one family after another, since the chains of each run in parallel.</summary>
    private async Task<GroupAnalysis> SampleAllAsync(
        RecordGroup group,
        ObservationSet observations,
        List<ModelFamily> families,
        BayesSettings bayes,
        double z
    )
    {
        var fitter = new FamilyFitter(observations, settings.Level, _random, pipeline);
        List<FitOutcome> outcomes = [];
        foreach (var family in families)
            outcomes.Add(await fitter.SamplePosteriorAsync(family, bayes));

        var survival = SurvivalCurves.Of(observations.Lives, z);
        return new GroupAnalysis(group, FitSet.Of(observations, outcomes), survival);
    }

    private async Task<GroupAnalysis> MaximiseAllAsync(
        RecordGroup group,
        ObservationSet observations,
        List<ModelFamily> families,
        double z
    )
    {
        var fitter = new FamilyFitter(observations, settings.Level, _random, pipeline);
        var outcomes = new FitOutcome[families.Count];
        SurvivalCurves? survival = null;
        await pipeline.RunAsync(1 + families.Count, RunJob, "Fitting");
        return new GroupAnalysis(group, FitSet.Of(observations, outcomes), survival!);

        // Sorting very many lives for the survival curves takes as long as a fit, so it is a job beside the fits.
        void RunJob(int job)
        {
            if (job == 0)
                survival = SurvivalCurves.Of(observations.Lives, z);
            else
                outcomes[job - 1] = fitter.MaximiseLikelihood(families[job - 1]);
        }
    }

    private async Task<List<CurvePoint>> ExpectedFailuresAsync(Fit? fit, ObservationSet observations)
    {
        if (fit is null)
            return [];
        if (!fit.IsBayesian && observations.Failures < FewestFailuresToSimulate)
            return [];
        return await ExpectedFailures.SimulateAsync(fit, observations, settings.Level, _random, pipeline);
    }

    /// <summary>Fits every life model to the durations of the repairs, where there are enough.</summary>
    private async Task<GroupAnalysis> AddRepairTimesAsync(GroupAnalysis analysis)
    {
        if (analysis.Group.RepairTimes.Length < FewestRepairTimes)
            return analysis;

        var durations = ObservationSet.OfDurations(analysis.Group.RepairTimes);
        var families = ModelChoice.Everything.Families(catalogue, isRepairable: false, isBayesian: false);
        var fitter = new FamilyFitter(durations, settings.Level, _random, pipeline);
        var outcomes = new FitOutcome[families.Count];
        await pipeline.RunAsync(families.Count, FitFamily, "Fitting");

        var repairTimes = FitSet.Of(durations, outcomes);
        var best = repairTimes.Fits.FirstOrDefault();
        var test = best is null ? null : await AndersonDarling.TestAsync(best, durations, _random, pipeline);
        return analysis with { RepairTimes = repairTimes, RepairTimesTest = test };

        void FitFamily(int i) => outcomes[i] = fitter.MaximiseLikelihood(families[i]);
    }
}
