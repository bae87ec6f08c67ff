using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Files.Systems;
using Optimizer.Reports.Policies;
using Optimizer.Reports.Text;

namespace Optimizer.Cli.Commands;

internal sealed class CheckCommand()
    : DocumentVerb(
        "check",
        "Validate a file and show how it was read, without simulating",
        "check scenarios/compressor.yaml",
        "A scenario or a system"
    )
{
    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var (path, catalogue, problems) = (
            arguments.GetRequiredValue(File),
            LoadCatalogue(arguments, terminal),
            new Problems()
        );
        var root = SystemFile.LoadNodes(InputFile.ReadBytes(path, YamlLoader.MaxMegabytes), path, problems);
        if (SystemFile.IsSystem(root))
        {
            var system = new SystemFile(root, path, catalogue, Overrides(arguments), problems).System;
            var json = SavedFormat.Start("check", system.Plugins);
            json["warnings"] = Json.Texts(Warn(problems.Warnings, terminal));
            string size = system.Chain is { } chain
                ? Numbers.Count(chain.Names.Length, "state")
                : Numbers.Count(system.Components.Length, "component");
            return Answer(arguments, terminal, () => json, () => [$"{system.Name} is a valid system of {size}."]);
        }

        var scenario = Work(arguments, terminal, options =>
            new ScenarioFile(
                root,
                new ReadingContext(catalogue, path, options) { Fit = RecordedModes.Fit },
                Overrides(arguments),
                problems
            ).Scenario
        );
        string[] warnings = Warn(problems.Warnings, terminal);
        return Answer(
            arguments,
            terminal,
            () => ResultDocument.Start("check", scenario, warnings),
            () =>
                [$"{scenario.Name} is valid.", "", .. TextLayout.Table(ScenarioWords.Inputs(scenario), textColumns: 2)]
        );
    }
}
