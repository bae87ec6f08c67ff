using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.Scenarios;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class RunCommand : AdvisingVerb
{
    private readonly Option<string> _out = OutOption("Folder for the results; results/<file name> by default");
    private readonly Option<string[]> _sweeps = new("--sweep")
    {
        HelpName = "KEY=A,B,C",
        Description = "Also run with each of these values of a key, and compare. Repeatable",
    };

    public RunCommand()
        : base(
            "run",
            "Find a scenario's best trade-offs and recommend a policy",
            "run scenarios/compressor.yaml --sweep failure.q=0,0.5,1",
            ScenarioFileHelp,
            simulates: true
        )
    {
        Options.Add(_out);
        Options.Add(_sweeps);
    }

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var input = InputOf(call);
        var scenario = OpenScenario.Read(input, Settings(call), call.Workspace);
        var run = await call.WithProgressAsync(job => RunUseCase.PrepareAsync(scenario, call.AllTyped(_sweeps), job));
        call.Terminal.Warn(run.Warnings);

        string usualFolder = Path.Combine("results", Path.GetFileNameWithoutExtension(input.Path));
        string folder = call.Arguments.GetValue(_out) ?? usualFolder;
        var destination = new Destination(folder, RunAnswer.FileNames, scenario.Inputs);

        var answer = await call.WithProgressAsync(job => run.RunAsync(WantsReport(call), job));
        var saved = await answer.SaveAsync(destination, WantsReport(call), call.Has(Workbook), call.Job);
        return Deliver(call, answer, saved);
    }
}
