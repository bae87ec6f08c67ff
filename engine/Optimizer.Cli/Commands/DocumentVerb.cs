using System.CommandLine;
using Optimizer.Engine.Requests;

namespace Optimizer.Cli.Commands;

/// <summary>A command that works on one file.</summary>
internal abstract class DocumentVerb : WorkingVerb
{
    protected const string ScenarioFileHelp = "A scenario in YAML or JSON, or a saved result.json";
    private readonly Argument<string> _file;

    protected DocumentVerb(
        string name,
        string description,
        string example,
        string fileDescription = ScenarioFileHelp,
        bool simulates = true
    )
        : base(name, description, example, simulates)
    {
        _file = new Argument<string>("FILE") { Description = fileDescription };
        Arguments.Add(_file);
    }

    protected InputRef InputOf(Invocation call) => InputRef.OnDisk(call.Arguments.GetRequiredValue(_file));
}
