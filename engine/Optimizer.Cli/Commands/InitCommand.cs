using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Starters;

namespace Optimizer.Cli.Commands;

internal sealed class InitCommand : Verb
{
    private readonly Argument<string> _path = new("PATH")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The scenario to write, scenario.yaml by default; or the plugin's folder",
    };
    private readonly Option<string> _plugin = new("--plugin")
    {
        HelpName = "NAME",
        Description = "Start a plugin project for a life model of this name",
    };
    private readonly Option<bool> _repair = new("--repair-process")
    {
        Description = "With --plugin: a repair process in place of a life model",
    };

    public InitCommand()
        : base("init", "Write a commented scenario to start from, or a plugin project", "init pump.yaml")
    {
        Arguments.Add(_path);
        Options.Add(_plugin);
        Options.Add(_repair);
    }

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        string? model = arguments.GetValue(_plugin);
        if (model is null && arguments.GetValue(_repair))
            throw new InputException(new Place(_repair.Name), "this goes with --plugin NAME");
        if (
            model is not null
            && (!Declarations.IsKey(model) || LoadCatalogue(arguments, terminal).Names.Contains(model))
        )
            throw new InputException(
                new Place($"--plugin {model}"),
                $"the name {Declarations.KeyRule}, and be no other model's"
            );

        string path = arguments.GetValue(_path) ?? model ?? "scenario.yaml";
        string folder =
            model is not null ? path
            : Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent
            : ".";
        var files = model is not null
            ? Starter.Plugin(model, arguments.GetValue(_repair))
            : [Starter.Scenario(Path.GetFileName(path))];
        if (files.Find(file => Path.Exists(Path.Combine(folder, file.Name))) is { } existing)
            throw new InputException(
                new Place(Path.Combine(folder, existing.Name)),
                "this already exists, and is left as it is; give another name"
            );
        if (model is null)
            files.Add(Starter.Schema());

        var output = new OutputFolder(folder, [.. files.Select(file => file.Name)]);
        output.Write(files, terminal.Cancellation);
        string plugins = $"--plugins {Path.Combine(path, "bin", "plugin")}";
        string[] next = model is null
            ? [$"optimizer run {path}"]
            :
            [
                $"dotnet build {path}",
                $"optimizer models --check {plugins}",
                $"optimizer run {Path.Combine(path, "try.yaml")} {plugins}",
            ];

        var json = SavedFormat.Start("init", []);
        json["files"] = Json.Texts(files.Select(file => output.PathOf(file.Name)));
        return Answer(
            arguments,
            terminal,
            () => json,
            () => [Written(output, files)[^1], "", "Next:", .. next.Select(line => "  " + line)]
        );
    }
}
