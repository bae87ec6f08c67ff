using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Optimizer.Cli.Commands;

/// <summary>The usual help, and an example after it.</summary>
internal sealed class ExampleHelp : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        string example = (parseResult.CommandResult.Command as Verb)?.Example ?? "run scenarios/compressor.yaml";
        parseResult.InvocationConfiguration.Output.WriteLine($"Example:{Environment.NewLine}  optimizer {example}");
        return 0;
    }
}
