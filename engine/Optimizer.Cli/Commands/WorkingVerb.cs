using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Core.Execution;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Cli.Commands;

/// <summary>A command that works on files whose keys can be overridden.</summary>
internal abstract class WorkingVerb : Verb
{
    private readonly Option<string[]> _set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Override a key of the file, as in failure.q=0.5. Repeatable",
    };
    private readonly Option<string> _seed = new("--seed")
    {
        HelpName = "N",
        Description = "Seed of the random numbers",
    };

    protected WorkingVerb(string name, string description, string example, bool simulates = true)
        : base(name, description, example)
    {
        Options.Add(_set);
        if (simulates)
        {
            Options.Add(_seed);
            Options.Add(Threads);
        }
    }

    protected Option<string> Threads { get; } =
        new("--threads")
        {
            HelpName = "N",
            Description = "Threads to use; all cores by default. Results do not depend on it",
        };

    protected static Option<string> OutOption(string description) =>
        new("--out") { HelpName = "DIR", Description = description };

    protected static int? WholeNumber(ParseResult arguments, Option<string> option, int most)
    {
        var range = NumberRange.Whole(1, most);
        return arguments.GetValue(option) is not { } text ? null
            : NumberText.Parse(text) is { } number && range.Contains(number) ? (int)number
            : throw new InputException(new Place($"{option.Name} {text}"), $"give {range}");
    }

    protected virtual List<Override> Overrides(ParseResult arguments)
    {
        List<Override> overrides = [.. (arguments.GetValue(_set) ?? []).Select(setting => Override.Parse(setting))];
        if (arguments.GetValue(_seed) is { } seed)
            overrides.Add(new Override("simulation.seed", new Scalar(new Place("--seed"), seed)));
        return overrides;
    }

    /// <summary>Does the long part of a command under a progress bar.</summary>
    protected T Work<T>(ParseResult arguments, Terminal terminal, Func<Pipeline, T> work)
    {
        int? threads = WholeNumber(arguments, Threads, Workers.MaxThreads);
        using var bar = new ProgressBar(terminal);
        return work(new Pipeline(new Workers(threads), bar.Report, terminal.Cancellation));
    }
}
