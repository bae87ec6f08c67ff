using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.Scenarios;
using Optimizer.Engine.UseCases;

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

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var scenario = OpenScenario.Read(InputOf(call), Settings(call), call.Workspace);
        var ready = await call.WithProgressAsync(scenario.MakeReadyAsync);
        call.Terminal.Warn(ready.Warnings);
        var evaluation = EvaluateUseCase.OfTexts(ready, call.AllTyped(_policies));
        var destination = call.DestinationOf(_out, EvaluateAnswer.FileNames, scenario.Inputs);

        var answer = await call.WithProgressAsync(evaluation.RunAsync);
        if (destination is not null)
            answer.Save(destination, call.Job.Cancellation);
        return Conclude(call, answer);
    }
}
