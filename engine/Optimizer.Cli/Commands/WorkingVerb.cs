using System.CommandLine;
using Optimizer.Engine.Requests;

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

    protected override int? ThreadsOf(ParseResult arguments) =>
        arguments.GetValue(Threads) is { } text ? Invocation.Typed(Threads, text).AsCount(Workspace.MaxThreads) : null;

    protected virtual List<Setting> Settings(Invocation call)
    {
        List<Setting> settings = [.. call.AllTyped(_set).Select(Setting.Parse)];
        if (call.Arguments.GetValue(_seed) is { } seed)
            settings.Add(Setting.OfText("simulation.seed", new TypedText(seed, _seed.Name)));
        return settings;
    }
}
