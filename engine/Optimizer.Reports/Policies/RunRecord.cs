using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>Everything that a run has to tell, and the files that tell it.</summary>
/// <param name="Fits">Those that the scenario made from its records.</param>
internal sealed record RunRecord(
    StudyResult Result,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<SweepResult> Sweeps,
    FitRecord? Fits = null
)
{
    public const string FrontFile = "front.csv";
    public const string ResultFile = "result.json";
    public const string SweepFile = "sweep.csv";

    public static string[] FileNames => [FrontFile, SweepFile, ReportPage.FileName, ResultFile];

    /// <summary>The result comes last, so that a folder which has it has the others.</summary>
    /// <param name="sharedScript">The address of a chart script to use in place of the report's own copy.</param>
    public List<OutputFile> Files(bool withReport, string? sharedScript = null)
    {
        var report = withReport ? Task.Run(() => PolicyReport.Of(this).ToFile(sharedScript)) : null;
        var result = new OutputFile(ResultFile, Json.ToBytes(ResultDocument.OfRun(this)));
        List<OutputFile> files = [new(FrontFile, new FrontTable(Result.Scenario).ToCsv(Result.Front))];
        if (Sweeps.Count > 0)
            files.Add(new(SweepFile, SweepTable.ToCsv(Sweeps)));
        if (report is not null)
            files.Add(report.GetAwaiter().GetResult());
        return [.. files, result];
    }
}
