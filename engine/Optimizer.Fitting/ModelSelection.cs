using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting;

/// <summary>Picks the one model of a group that a study of policies will rest on.</summary>
internal sealed class ModelSelection(FitSettings settings, ModelCatalogue catalogue, Pipeline pipeline)
{
    public const int FewestFailures = 5;

    // A mean life beyond this counts as infinite, and no policy can be costed on it.
    private const double LongestMeanLife = 1e100;

    private readonly FitStudy _study = new(settings, catalogue, pipeline);

    /// <summary>
    /// The analysis holds at most one fit. If that is a constant rate in place of the model wanted, the reason comes
    /// with it.
    /// </summary>
    /// <param name="isOneOfSeveral">
    /// A lone Bayesian fit is made however few the failures, since its priors are meant for that.
    /// </param>
    public async Task<(GroupAnalysis Analysis, string? Simplified)> SelectAsync(RecordGroup group, bool isOneOfSeveral)
    {
        double failures = new ObservationSet(group).Failures;
        bool reliesOnPriors = settings.IsBayesian && !isOneOfSeveral;
        if (failures < FewestFailures && !reliesOnPriors)
            return (await FitConstantRateAsync(group), TooFew(failures));

        var wanted = await FitBestAsync(group, Candidates(group.IsRepairable));
        if (wanted.Failures.Fits.Count > 0)
            return (wanted, null);
        return (await FitConstantRateAsync(group), WhyUnusable(wanted.Failures));
    }

    private static string TooFew(double failures)
    {
        string subject = failures == 1 ? "failure is" : "failures are";
        return FormattableString.Invariant($"{failures} {subject} too few for more");
    }

    private static string WhyUnusable(FitSet set) =>
        set.Unfitted is [var first, ..]
            ? $"{first.Family.Label} could not be fitted, as {first.Reason}"
            : "the model fitted has no finite mean life";

    private static bool HasConstantRate(LoadedPlugin plugin)
    {
        if (plugin.IsRepairProcess || plugin.Parameters.Length != 1)
            return false;

        var example = new ModelSpec(plugin, [plugin.Parameters[0].Typical(1)]);
        return new FailureModel(example).ConstantHazard() is not null;
    }

    private Task<GroupAnalysis> FitConstantRateAsync(RecordGroup group) =>
        FitBestAsync(group, [ModelFamily.Of(catalogue.All.First(HasConstantRate))]);

    /// <summary>Keeps only the best fit that has a finite mean life, if there is one.</summary>
    private async Task<GroupAnalysis> FitBestAsync(RecordGroup group, List<ModelFamily> families)
    {
        var analysis = await _study.AnalyseFailuresAsync(group, families);
        var usable = analysis.Failures.Fits.Where(fit => new FailureModel(fit.Model).MeanLife < LongestMeanLife);
        var best = analysis.Failures with { Fits = [.. usable.Take(1)] };
        return analysis with { Failures = best };
    }

    /// <summary>Bayesian fits have no ranking, so only the first is made.</summary>
    private List<ModelFamily> Candidates(bool isRepairable)
    {
        var families = settings.Models.Families(catalogue, isRepairable, settings.IsBayesian);
        var candidates = families.Where(family => IsCandidate(family, isRepairable));
        return [.. settings.IsBayesian ? candidates.Take(1) : candidates];
    }

    /// <summary>Unless models are named, repairable units get a full repair process.</summary>
    private bool IsCandidate(ModelFamily family, bool isRepairable)
    {
        var names = settings.Models.Names;
        if (names.Count > 0)
            return names.Contains(family.Name);
        return !family.IsSpecialCase && (family.HasRepairProcess || !isRepairable);
    }
}
