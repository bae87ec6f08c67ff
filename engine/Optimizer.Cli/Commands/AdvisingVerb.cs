using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.Requests;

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
    private readonly Option<bool> _noReport = new("--no-report")
    {
        Description = "Skip report.html and the analysis behind its charts",
    };

    protected AdvisingVerb(string name, string description, string example, string fileDescription, bool simulates)
        : base(name, description, example, fileDescription, simulates)
    {
        Options.Add(_rule);
        Options.Add(_priorities);
        Options.Add(_weights);
        Options.Add(_noReport);
        Options.Add(Workbook);
    }

    protected Option<bool> Workbook { get; } = WorkbookOption();

    /// <summary>Any of the three options replaces the file's whole rule, so that they cannot contradict it.</summary>
    protected override List<Setting> Settings(Invocation call)
    {
        List<Setting> decision = [];
        if (call.Typed(_rule) is { } rule)
            decision.Add(Setting.OfText("rule", rule));
        if (call.Typed(_priorities) is { } priorities)
            decision.Add(Setting.OfList("priorities", priorities));
        if (call.Typed(_weights) is { } weights)
            decision.Add(Setting.OfPairs("weights", weights, example: "cost_rate=2,availability=1"));

        var settings = base.Settings(call);
        if (decision.Count > 0)
            settings.Add(Setting.OfSection("decision", decision));
        return settings;
    }

    protected bool WantsReport(Invocation call) => !call.Has(_noReport);

    protected Verdict Deliver(Invocation call, RunAnswer answer, SavedFiles? saved)
    {
        var verdict = Conclude(call, answer, saved);
        foreach (string line in answer.NearestPolicy)
            call.Terminal.Note(line);
        return verdict;
    }
}
