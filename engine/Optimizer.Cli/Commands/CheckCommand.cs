using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class CheckCommand()
    : DocumentVerb(
        "check",
        "Validate a file and show how it was read, without simulating",
        "check scenarios/compressor.yaml",
        "A scenario or a system"
    )
{
    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var answer = await call.WithProgressAsync(job => CheckUseCase.RunAsync(InputOf(call), Settings(call), job));
        call.Terminal.Warn(answer.Warnings);
        return Conclude(call, answer);
    }
}
