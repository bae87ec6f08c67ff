using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Reports.Policies;

namespace Optimizer.Cli.Commands;

internal sealed class ChooseCommand : AdvisingVerb
{
    private readonly Option<string> _out = OutOption("Also write the new result and its report to this folder");

    public ChooseCommand()
        : base(
            "choose",
            "Choose again from a saved front, by another rule or within other limits, without simulating",
            "choose results/compressor/result.json --priorities availability --set limits.budget=3000",
            "The result.json of a run, or its folder",
            simulates: false
        ) => Options.Add(_out);

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        string given = arguments.GetRequiredValue(File);
        string saved = Directory.Exists(given) ? Path.Combine(given, RunRecord.ResultFile) : given;
        var context = new ReadingContext(LoadCatalogue(arguments, terminal), saved);
        var problems = new Problems();
        var record = Choice.Again(YamlLoader.LoadFile(saved, problems), context, Overrides(arguments), problems);
        var folder = arguments.GetValue(_out) is { } path ? OpenFolder(arguments, path, RunRecord.FileNames) : null;
        Warn(record.Warnings, terminal);
        return Deliver(record, folder, arguments, terminal);
    }
}
