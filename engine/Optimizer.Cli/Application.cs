using System.CommandLine;
using System.CommandLine.Help;
using Optimizer.Cli.Commands;
using Optimizer.Cli.Display;
using Optimizer.Core.Models;
using Optimizer.Files.Input;

namespace Optimizer.Cli;

/// <summary>Parses the arguments, runs the verb, and is the one place where a failure becomes a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var debug = new Option<bool>("--debug") { Description = "Show the stack trace of a failure", Recursive = true };
        var root = new RootCommand(
            "When to replace a machine, how many failures to repair first, and how many spares to buy."
        )
        {
            new RunCommand(),
            new ChooseCommand(),
            new EvaluateCommand(),
            new FitCommand(),
            new AssessCommand(),
            new BatchCommand(),
            new CheckCommand(),
            new ModelsCommand(),
            new InitCommand(),
            debug,
        };
        root.Options.OfType<HelpOption>().First().Action = new ExampleHelp();

        // A file or a name may start with @, so it must not stand for a file of arguments.
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
            return Usage(parsed, terminal);
        if (parsed.CommandResult.Command is not Verb verb || parsed.Action is not null)
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });

        try
        {
            return verb.Execute(parsed, terminal);
        }
        catch (Exception exception)
        {
            return Report(exception, terminal, parsed.GetValue(debug));
        }
    }

    private static int Usage(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name));
        if (parsed.UnmatchedTokens is [var unknown, ..] && Spelling.Nearest(unknown, known) is { } meant)
            terminal.Error($"{Spelling.Quote(unknown)} is not known; did you mean `{meant}`?");
        else
            terminal.Error(string.Join(' ', parsed.Errors.Select(error => error.Message)));
        terminal.Note($"See: optimizer {(command is Verb ? command.Name + " " : "")}--help");
        return ExitCode.BadInput;
    }

    private static int Report(Exception exception, Terminal terminal, bool debug)
    {
        if (exception is OperationCanceledException && terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Note("Interrupted.");
            return ExitCode.Interrupted;
        }

        if (exception is InputException input)
        {
            foreach (var problem in input.Problems)
                terminal.Error(problem.ToString());
        }
        else
        {
            bool isExpected = exception is PluginException or IOException or UnauthorizedAccessException;
            terminal.Error(
                isExpected
                    ? exception.Message
                    : $"an internal fault stopped the run: {exception.Message} (--debug shows where)"
            );
        }

        if (debug)
            terminal.Errors.WriteLine(exception);
        return exception is InputException ? ExitCode.BadInput : ExitCode.Failed;
    }
}
