using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Files.Output;
using Optimizer.Files.Systems;
using Optimizer.Reports.Pages;
using Optimizer.Reports.Systems;
using Optimizer.Reports.Text;

namespace Optimizer.Cli.Commands;

internal sealed class AssessCommand : DocumentVerb
{
    private const int MostRows = 8;
    private readonly Option<string> _out = OutOption("Write assessment.json and a report to this folder");

    public AssessCommand()
        : base(
            "assess",
            "Find a system's reliability and availability, and the part to work on first",
            "assess scenarios/systems/centrifuge-markov.yaml --out results/system",
            "A system in YAML, or an Open-PSA fault tree"
        ) => Options.Add(_out);

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var file = SystemFile.Load(
            arguments.GetRequiredValue(File),
            LoadCatalogue(arguments, terminal),
            Overrides(arguments)
        );
        string[] warnings = Warn(file.Warnings, terminal);
        var folder = arguments.GetValue(_out) is { } path
            ? OpenFolder(arguments, path, ReportPage.FileName, AssessmentDocument.FileName)
            : null;
        var assessment = Work(arguments, terminal, file.Assess);

        OutputFile[] files = folder is null
            ? []
            :
            [
                SystemReport.Of(assessment, warnings).ToFile(),
                new(AssessmentDocument.FileName, Json.ToBytes(AssessmentDocument.Of(assessment, warnings))),
            ];
        folder?.Write(files, terminal.Cancellation);
        return Answer(
            arguments,
            terminal,
            () => AssessmentDocument.Of(assessment, warnings),
            () => [file.System.Name, .. Summary(new AssessmentWords(assessment)), .. Written(folder, files)]
        );
    }

    private static IEnumerable<string> Summary(AssessmentWords words) =>
        [
            .. TextLayout.Table(words.Headlines(), textColumns: 2),
            .. words
                .Tables(MostRows)
                .SelectMany(table => TextLayout.Table(table.Rows).Prepend(table.Title).Prepend("")),
            "",
            .. new[] { words.Method, words.Advice }.OfType<string>().SelectMany(text => TextLayout.Paragraph(text)),
        ];
}
