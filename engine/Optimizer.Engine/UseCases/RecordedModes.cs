using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Files.Fits;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Fitting;
using Optimizer.Fitting.Observations;
using Optimizer.Reports.Fits;

namespace Optimizer.Engine.UseCases;

/// <summary>Turns the records that a scenario names into its failure modes. Every doubt about the fit becomes a warning of the scenario.</summary>
internal static class RecordedModes
{
    public static List<RecordedMode> Fit(FitRequest request, Field data, ModelReader models)
    {
        var (records, context) = (request.Records, models.Context);
        var groups = records
            .Groups.Where(group => records.Groups.Count == 1 || group.Name != RecordGroup.Whole)
            .ToList();
        double factor = models.Unit.Per(TimeUnit.Of(records.TimeUnit))
            ?? throw Refusal(
                $"the records are in the unit {Spelling.Quote(records.TimeUnit)}, which does not convert to {Spelling.Quote(models.Unit.Name)}"
            );
        if (groups.Count > FailureMode.MaxPerUnit)
            throw Refusal(
                $"the records have {groups.Count} modes, above the limit of {FailureMode.MaxPerUnit}; sort them into fewer with `modes`"
            );

        var pipeline = context.Options;
        var selection = new ModelSelection(request.Settings, context.Catalogue, pipeline);
        List<GroupAnalysis> analyses = [];
        List<RecordedMode> modes = [];
        foreach (string warning in records.Warnings)
            data.Warn(warning);
        foreach (var group in groups)
        {
            string prefix = groups.Count > 1 ? group.Name + ": " : "";
            var (analysis, simplified) = pipeline.Await(() =>
                selection.SelectAsync(group, isOneOfSeveral: groups.Count > 1)
            );
            if (analysis.Failures.Fits is not [var fit])
            {
                string reason = analysis.Failures.Unfitted is [var first, ..]
                    ? first.Reason
                    : "no model has a finite mean life";
                if (groups.Count == 1 || analysis.Failures.Observations.Failures > 0)
                    throw Refusal($"{prefix}no model could be fitted: {reason}");
                data.Warn($"{prefix}The mode is left out: it has no failure within the time observed.");
                continue;
            }

            if (simplified is not null)
                data.Warn($"{prefix}A constant failure rate ({fit.Family.Name}) is used: {simplified}.");
            foreach (
                string warning in FitWarnings
                    .Of(analysis, [fit], records.TimeUnit)
                    .Skip(
                        simplified is not null
                        && analysis.Failures.Observations.Failures < ModelSelection.FewestFailures
                            ? 1
                            : 0
                    )
            )
                data.Warn(prefix + warning);
            if (
                fit.Score is not null
                && fit.Estimates.FirstOrDefault(estimate => estimate.Name == "q") is { } q
                && q.Upper - q.Lower > FitWarnings.WideQ
            )
                data.Warn(
                    $"{prefix}The records hardly fix q ({Numbers.Short(q.Lower, 2)} to {Numbers.Short(q.Upper, 2)}), and the advice takes {Numbers.Short(q.Value, 2)} as certain; `bayes: true` would not."
                );

            analyses.Add(analysis);
            modes.Add(
                new RecordedMode(
                    group.Name == RecordGroup.Whole ? FailureMode.Unnamed : group.Name,
                    new UncertainModel(fit.Model, fit.Score is null ? fit.Posterior() : [])
                        .Rescale(factor)
                        .PairedAs(modes.Count),
                    group.RepairTimes.Length == 0 ? null : new MemorylessDuration(factor * group.RepairTimes.Average())
                )
            );
        }

        context.Fits = new FitRecord(
            Path.GetFileName(request.Path),
            new FitResult(records, request.Settings, analyses),
            context.Catalogue
        );
        return modes.Count > 0 ? modes : throw Refusal(FitStudy.NoFailures);

        InputException Refusal(string message) => new(data.Place, $"{data.Path}: {message}");
    }
}
