using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Core.Execution;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement;
using Optimizer.Reports.Policies;

namespace Optimizer.Cli.Commands;

internal sealed class EvaluateCommand : DocumentVerb
{
    private readonly Option<string[]> _policies = new("--policy")
    {
        HelpName = "T=..,y=..,m=..",
        Description = "A policy to judge. Repeatable",
        Required = true,
    };
    private readonly Option<string> _out = OutOption("Also write policies.csv and policies.json to this folder");

    public EvaluateCommand()
        : base(
            "evaluate",
            "Judge given policies, feasible or not",
            "evaluate scenarios/compressor.yaml --policy T=18,y=3,m=3 --policy T=never,y=0,m=1"
        )
    {
        Options.Add(_policies);
        Options.Add(_out);
    }

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var file = LoadScenario(arguments, terminal);
        var scenario = file.Scenario;
        string[] warnings = Warn(file.Warnings, terminal);
        var policies = Array.ConvertAll(arguments.GetRequiredValue(_policies), text =>
            PolicyReader.Parse(text, scenario)
        );
        var folder = arguments.GetValue(_out) is { } path
            ? new OutputFolder(path, ["policies.csv", "policies.json"], file.Inputs)
            : null;
        var evaluations = Work(arguments, terminal, options =>
            file.WithinLimits(() => options.Await(() => PolicyStudy.EvaluateAsync(scenario, policies, options)))
        );
        var json = ResultDocument.OfEvaluate(scenario, evaluations, warnings);

        folder?.Write(
            [
                new("policies.csv", new FrontTable(scenario).ToCsv(evaluations)),
                new("policies.json", Json.ToBytes(json)),
            ],
            terminal.Cancellation
        );
        return Answer(arguments, terminal, () => json, () => PolicySummary.OfEvaluations(scenario, evaluations));
    }
}
