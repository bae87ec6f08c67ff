using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;

namespace Optimizer.Cli.Commands;

/// <summary>A command that works on one file.</summary>
internal abstract class DocumentVerb : WorkingVerb
{
    protected const string ScenarioFileHelp = "A scenario in YAML or JSON, or a saved result.json";

    protected DocumentVerb(
        string name,
        string description,
        string example,
        string fileDescription = ScenarioFileHelp,
        bool simulates = true
    )
        : base(name, description, example, simulates) =>
        Arguments.Add(File = new Argument<string>("FILE") { Description = fileDescription });

    protected Argument<string> File { get; }

    protected static string[] Warn(IEnumerable<object> problems, Terminal terminal)
    {
        string[] warnings = [.. problems.Select(problem => problem.ToString()!)];
        Array.ForEach(warnings, terminal.Warn);
        return warnings;
    }

    /// <summary>It is work too, as a scenario may fit its own models.</summary>
    protected ScenarioFile LoadScenario(ParseResult arguments, Terminal terminal)
    {
        var catalogue = LoadCatalogue(arguments, terminal);
        return Work(arguments, terminal, options =>
            ScenarioFile.Load(
                new ReadingContext(catalogue, arguments.GetRequiredValue(File), options) { Fit = RecordedModes.Fit },
                Overrides(arguments)
            )
        );
    }

    protected OutputFolder OpenFolder(ParseResult arguments, string path, params string[] fileNames) =>
        new(path, fileNames, arguments.GetRequiredValue(File));
}
