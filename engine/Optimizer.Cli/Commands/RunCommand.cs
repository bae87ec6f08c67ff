using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Core.Execution;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Output;
using Optimizer.Replacement;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Policies;

namespace Optimizer.Cli.Commands;

internal sealed class RunCommand : AdvisingVerb
{
    private readonly Option<string> _out = OutOption("Folder for the results; results/<file name> by default");
    private readonly Option<string[]> _sweeps = new("--sweep")
    {
        HelpName = "KEY=A,B,C",
        Description = "Also run with each of these values of a key, and compare. Repeatable",
    };

    public RunCommand()
        : base(
            "run",
            "Find a scenario's best trade-offs and recommend a policy",
            "run scenarios/compressor.yaml --sweep failure.q=0,0.5,1",
            ScenarioFileHelp,
            simulates: true
        )
    {
        Options.Add(_out);
        Options.Add(_sweeps);
    }

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var file = LoadScenario(arguments, terminal);
        var sweeps = Array.ConvertAll(arguments.GetValue(_sweeps) ?? [], text => new Sweep(text, file));
        string[] warnings = Warn(file.Warnings, terminal);
        string path = arguments.GetValue(_out)
            ?? Path.Combine("results", Path.GetFileNameWithoutExtension(arguments.GetRequiredValue(File)));
        var folder = new OutputFolder(path, RunRecord.FileNames, file.Inputs);

        var record = Work(arguments, terminal, options => new RunRecord(
            file.WithinLimits(() =>
                options.Await(() =>
                    PolicyStudy.RunAsync(file.Scenario, options, analyse: !arguments.GetValue(NoReport))
                )
            ),
            warnings,
            Array.ConvertAll(sweeps, sweep => sweep.Run(options)),
            (FitRecord?)file.Fits
        ));
        return Deliver(record, folder, arguments, terminal);
    }
}
