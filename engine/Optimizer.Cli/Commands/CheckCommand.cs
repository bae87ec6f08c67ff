using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class CheckCommand : DocumentVerb
{
    private readonly KeyOption[] _recordKeys = RecordOptions.Create();

    public CheckCommand()
        : base(
            "check",
            "Validate a file and show how it was read, without simulating",
            "check scenarios/compressor.yaml",
            "A scenario, a system or a table of records"
        )
    {
        foreach (var key in _recordKeys)
            Options.Add(key.Option);
    }

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var input = InputOf(call);
        var ofRecords = _recordKeys.SelectMany(key => key.Settings(call)).ToList();
        var answer =
            CheckUseCase.IsTable(input) || ofRecords.Count > 0
                ? CheckUseCase.OfTable(input, Settings(call).Concat(ofRecords), call.Workspace)
                : await call.WithProgressAsync(job => CheckUseCase.RunAsync(input, Settings(call), job));
        call.Terminal.Warn(answer.Warnings);
        return Conclude(call, answer);
    }
}
