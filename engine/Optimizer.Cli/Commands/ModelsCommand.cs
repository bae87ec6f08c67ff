using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class ModelsCommand : Verb
{
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Run the conformance checks on every model; exit 1 if one fails or does not load",
    };

    public ModelsCommand()
        : base("models", "List the failure models and their parameters", "models --plugins my-plugins --check") =>
        Options.Add(_check);

    protected override Task<Verdict> ExecuteAsync(Invocation call)
    {
        var answer = ModelsUseCase.Run(call.Has(_check), call.Workspace);
        return Task.FromResult(Conclude(call, answer));
    }
}
