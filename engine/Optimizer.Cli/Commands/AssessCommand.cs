using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class AssessCommand : DocumentVerb
{
    private readonly Option<string> _out = OutOption("Write assessment.json and a report to this folder");

    public AssessCommand()
        : base(
            "assess",
            "Find a system's reliability and availability, and the part to work on first",
            "assess scenarios/systems/centrifuge-markov.yaml --out results/system",
            "A system in YAML, or an Open-PSA fault tree"
        ) => Options.Add(_out);

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var assessment = new AssessUseCase(InputOf(call), Settings(call), call.Workspace);
        call.Terminal.Warn(assessment.Warnings);
        var destination = call.DestinationOf(_out, AssessAnswer.FileNames, assessment.Inputs);

        var answer = await call.WithProgressAsync(assessment.RunAsync);
        var saved = destination is null ? null : answer.Save(destination, call.Job.Cancellation);
        return Conclude(call, answer, saved);
    }
}
