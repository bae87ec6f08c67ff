using System.CommandLine;
using System.Text.Json.Nodes;
using Optimizer.Cli.Display;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Output;

namespace Optimizer.Cli.Commands;

/// <summary>A command of <c>optimizer</c>, with the options that they all have.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        Options.Add(PluginFolders);
        Options.Add(AsJson);
    }

    public string Example { get; }

    protected Option<bool> AsJson { get; } =
        new("--json") { Description = "Print one JSON document in place of the summary" };

    protected Option<string[]> PluginFolders { get; } =
        new("--plugins")
        {
            HelpName = "DIR",
            Description = "Also load the plugins in this folder; they run as trusted code. Repeatable",
        };

    public abstract int Execute(ParseResult arguments, Terminal terminal);

    /// <summary>The summary's last lines.</summary>
    protected static string[] Written(OutputFolder? folder, IEnumerable<OutputFile> files) =>
        folder is null ? [] : ["", $"Wrote {string.Join(", ", files.Select(file => file.Name))} to {folder.Path}"];

    /// <summary>Prints the one form of the answer that was asked for.</summary>
    protected int Answer(
        ParseResult arguments,
        Terminal terminal,
        Func<JsonNode> json,
        Func<IEnumerable<string>> summary
    )
    {
        if (arguments.GetValue(AsJson))
            terminal.Print(json());
        else
            terminal.Print(summary());
        return ExitCode.Done;
    }

    protected ModelCatalogue LoadCatalogue(ParseResult arguments, Terminal terminal)
    {
        string[] folders = arguments.GetValue(PluginFolders) ?? [];
        if (Array.Find(folders, folder => !Directory.Exists(folder)) is { } missing)
            throw new Files.Input.InputException(new($"--plugins {missing}"), "there is no such folder");

        var catalogue = new ModelCatalogue(folders);
        foreach (var problem in catalogue.Problems)
            terminal.Warn($"plugin not loaded: {problem}");
        return catalogue;
    }
}
