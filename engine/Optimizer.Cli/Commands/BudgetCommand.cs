using System.CommandLine;
using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Commands;

internal sealed class BudgetCommand : Verb
{
    private readonly Argument<string[]> _paths = new("RESULTS")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Folders of batches or of runs, or result.json files",
    };

    private readonly Option<string> _limit = new("--limit")
    {
        HelpName = "AMOUNT",
        Description = "The most to invest in all assets together",
        Required = true,
    };

    private readonly Option<string> _out = OutOption("Folder for the results; results/budget by default");
    private readonly Option<bool> _xlsx = WorkbookOption();

    public BudgetCommand()
        : base(
            "budget",
            "Share one budget among saved results, at the least yearly cost",
            "budget results/plant --limit 500000"
        )
    {
        Arguments.Add(_paths);
        Options.Add(_limit);
        Options.Add(_out);
        Options.Add(_xlsx);
    }

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        var budget = new BudgetUseCase(call.Arguments.GetRequiredValue(_paths), call.Typed(_limit)!);
        var destination = new Destination(
            call.Arguments.GetValue(_out) ?? Path.Combine("results", "budget"),
            BudgetAnswer.FileNames,
            budget.Inputs
        );
        var answer = await call.WithProgressAsync(budget.RunAsync);
        call.Terminal.Warn(answer.Warnings);
        return Conclude(call, answer, answer.Save(destination, call.Has(_xlsx), call.Job.Cancellation));
    }
}
