using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Reports.Policies;

namespace Optimizer.Cli.Commands;

/// <summary>A command that ends in a recommendation.</summary>
internal abstract class AdvisingVerb : DocumentVerb
{
    private readonly Option<string> _rule = new("--rule")
    {
        HelpName = "NAME",
        Description = "How to choose: priorities (the default), weights or max-min",
    };
    private readonly Option<string> _priorities = new("--priorities")
    {
        HelpName = "A,B",
        Description = "Objectives in order of importance; cost_rate,investment by default",
    };
    private readonly Option<string> _weights = new("--weights")
    {
        HelpName = "A=2,B=1",
        Description = "Weights of the normalised objectives",
    };

    protected AdvisingVerb(string name, string description, string example, string fileDescription, bool simulates)
        : base(name, description, example, fileDescription, simulates)
    {
        Options.Add(_rule);
        Options.Add(_priorities);
        Options.Add(_weights);
        Options.Add(NoReport);
    }

    protected Option<bool> NoReport { get; } =
        new("--no-report") { Description = "Skip report.html and the analysis behind its charts" };

    /// <summary>Any of the three options replaces the file's whole rule, so that the two cannot contradict each other.</summary>
    protected override List<Override> Overrides(ParseResult arguments)
    {
        List<Entry> entries = [];
        Add(_rule, (text, place) => new Scalar(place, text));
        Add(_priorities, OptionText.List);
        Add(_weights, (text, place) => OptionText.Pairs(text, place, "cost_rate=2,availability=1"));
        return entries.Count == 0
            ? base.Overrides(arguments)
            : [.. base.Overrides(arguments), new("decision", new Mapping(entries[0].Place, entries))];

        void Add(Option<string> option, Func<string, Place, Node> read)
        {
            if (arguments.GetValue(option) is { } text && new Place($"{option.Name} {text}") is var place)
                entries.Add(new Entry(option.Name[2..], place, read(text, place)));
        }
    }

    protected int Deliver(RunRecord record, OutputFolder? folder, ParseResult arguments, Terminal terminal)
    {
        var nearest = record.Result.Nearest;
        var files = folder is null || nearest is not null ? [] : record.Files(!arguments.GetValue(NoReport));
        if (files.Count > 0)
            folder!.Write(files, terminal.Cancellation);

        Answer(
            arguments,
            terminal,
            () => ResultDocument.OfRun(record),
            () => nearest is null ? [.. PolicySummary.OfRun(record), .. Written(folder, files)] : []
        );
        if (nearest is null)
            return ExitCode.Done;

        PolicySummary.ReportInfeasible(record.Result.Scenario, nearest, terminal);
        return ExitCode.Infeasible;
    }
}
