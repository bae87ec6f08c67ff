using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Likelihood;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting;

/// <summary>Picks the one model of a group that a study of policies will rest on.</summary>
internal sealed class ModelSelection(FitSettings settings, ModelCatalogue catalogue, Pipeline pipeline)
{
    public const int FewestFailures = 5;
    private readonly FitStudy _study = new(settings, catalogue, pipeline);

    /// <summary>The analysis holds at most one fit. If that is a constant rate in place of the model wanted, the reason comes with it.</summary>
    /// <param name="isOneOfSeveral">A lone Bayesian fit is made however few the failures, since its priors are meant for that.</param>
    public async Task<(GroupAnalysis Analysis, string? Simplified)> SelectAsync(RecordGroup group, bool isOneOfSeveral)
    {
        double failures = new ObservationSet(group).Failures;
        string? simplified =
            failures < FewestFailures && (isOneOfSeveral || settings.Bayes is null)
                ? FormattableString.Invariant($"{failures} failure{(failures == 1 ? " is" : "s are")} too few for more")
                : null;
        if (simplified is null)
        {
            var wanted = Best(await _study.Analyse(group, Candidates(isRepairable: group.Units.Length > 0)));
            if (wanted.Failures.Fits.Count > 0)
                return (wanted, null);
            simplified = wanted.Failures.Unfitted is [var first, ..]
                ? $"{first.Family.Label} could not be fitted, as {first.Reason}"
                : "the model fitted has no finite mean life";
        }

        var constant = catalogue.All.First(plugin =>
            plugin is { IsRepairProcess: false, Parameters: [var only] }
            && new FailureModel(new ModelSpec(plugin, [only.Typical(1)])).ConstantHazard() is not null
        );
        return (Best(await _study.Analyse(group, [ModelFamily.Of(constant)])), simplified);
    }

    private static GroupAnalysis Best(GroupAnalysis analysis) =>
        analysis with
        {
            Failures = analysis.Failures with
            {
                Fits = [.. analysis.Failures.Fits.Where(fit => new FailureModel(fit.Model).MeanLife < 1e100).Take(1)],
            },
        };

    /// <summary>Unless others are named, repairable units get a full repair process. Bayesian fits have no ranking, so only the first is made.</summary>
    private List<ModelFamily> Candidates(bool isRepairable)
    {
        var names = settings.Models.Names;
        var families = settings
            .Models.Families(catalogue, isRepairable, settings.Bayes is not null)
            .Where(family =>
                names.Contains(family.Name)
                || (names.Count == 0 && !family.IsSpecialCase && (family.Process is not null || !isRepairable))
            );
        return [.. settings.Bayes is null ? families : families.Take(1)];
    }
}
