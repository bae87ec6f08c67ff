using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Fitting.Estimation;
using Optimizer.Fitting.Statistics;
using Optimizer.Reports.Text;

namespace Optimizer.Reports.Fits;

/// <summary>What <c>fit</c> prints.</summary>
internal static class FitSummary
{
    // With many groups, each shows only its best models; the JSON and the report have all.
    private const int ModelsAmongMany = 3;

    public static IEnumerable<string> Of(FitRecord record, double[] ages)
    {
        var (result, unit) = (record.Result, record.Result.Records.TimeUnit);
        List<string> lines = [.. TextLayout.Paragraph(string.Join(' ', result.Records.Reading))];
        if (ModeRanking.Of(result.Records) is { Count: > 0 } modes)
            lines.AddRange(TextLayout.Table(FitTables.Modes(modes, unit)).Prepend(""));

        foreach (var group in result.Groups)
        {
            var fits = group.Failures.Fits;
            lines.AddRange([
                "",
                $"{(result.Groups.Count > 1 ? group.Group.Name : record.Name)}: {FitTables.Size(group, unit)}",
            ]);
            if (fits is [{ Score: not null }, ..])
                lines.AddRange(
                    TextLayout
                        .Table(
                            FitTables.Ranking(result.Groups.Count > 2 ? fits.Take(ModelsAmongMany) : fits),
                            textColumns: 2
                        )
                        .Append("")
                );
            foreach (var fit in FitTables.Leading(group))
                lines.AddRange(
                    TextLayout.Table(FitTables.Estimates(fit, result.Settings.Level), textColumns: 2).Append("")
                );

            var atAges = group.LeadingFit is { } leading ? ages.Select(age => At(leading, age, result)) : [];
            lines.AddRange(
                FitTables.Findings(group, unit).Concat(atAges).SelectMany(text => TextLayout.Paragraph(text, "  "))
            );
            if (fits.Count > 0)
                lines.AddRange(TextLayout.Paragraph(string.Join(' ', record.AdviceOn(group)), "  Advice: "));
        }

        return lines;
    }

    private static string At(Fit fit, double age, FitResult result)
    {
        var reliability = LifeFigures.Reliability(fit, age, result.Settings.Level);
        return $"At {TimeUnit.Describe(age, result.Records.TimeUnit)}: reliability {Numbers.Percent(reliability.Value)} ({Numbers.Percent(reliability.Lower)} to "
            + $"{Numbers.Percent(reliability.Upper)}), hazard {Numbers.Short(new FailureModel(fit.Model).Hazard(age), 3)} per {result.Records.TimeUnit}.";
    }
}
