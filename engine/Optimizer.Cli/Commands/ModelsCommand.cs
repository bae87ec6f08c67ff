using System.CommandLine;
using System.Text.Json.Nodes;
using Optimizer.Cli.Display;
using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Conformance;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Reports.Text;

namespace Optimizer.Cli.Commands;

internal sealed class ModelsCommand : Verb
{
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Run the conformance checks on every model; exit 1 if one fails or does not load",
    };

    public ModelsCommand()
        : base("models", "List the failure models and their parameters", "models --plugins my-plugins --check") =>
        Options.Add(_check);

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var catalogue = LoadCatalogue(arguments, terminal);
        var plugins = catalogue.All.OrderBy(plugin => plugin.IsRepairProcess).ToList();
        var checks = arguments.GetValue(_check) ? plugins.ToDictionary(plugin => plugin, ConformanceSuite.Run) : null;
        if (arguments.GetValue(AsJson))
        {
            var json = SavedFormat.Start("models", plugins);
            json["models"] = Json.Array(plugins, plugin => ToJson(plugin, checks?[plugin]));
            json["problems"] = Json.Array(catalogue.Problems, problem => new JsonObject
            {
                ["path"] = problem.Path,
                ["reason"] = problem.Reason,
            });
            terminal.Print(json);
        }
        else
        {
            terminal.Print(
                checks is null
                    ? plugins.SelectMany(Describe).Skip(1)
                    : plugins.SelectMany(plugin => Verdict(plugin, checks[plugin]))
            );
        }

        bool failed =
            checks is not null
            && (
                catalogue.Problems.Count > 0
                || checks.Values.Any(results => results.Exists(result => result.Fault is not null))
            );
        return failed ? ExitCode.Failed : ExitCode.Done;
    }

    private static IEnumerable<string> Verdict(LoadedPlugin plugin, List<CheckResult> results) =>
        [
            $"{plugin.Name}: {results.Count(result => result.Fault is null && !result.IsSkipped)} of {results.Count} checks hold",
            .. results
                .Where(result => result.Fault is not null)
                .Select(result => $"  FAILED \"{result.Check}\": {result.Fault}"),
            .. results.Count(result => result.IsSkipped) is > 0 and var skipped
                ? [$"  Skipped until that holds: {Numbers.Count(skipped, "check")}"]
                : Array.Empty<string>(),
        ];

    private static IEnumerable<string> Describe(LoadedPlugin plugin)
    {
        List<string[]> rows =
        [
            .. plugin.Parameters.Select(parameter =>
                new[] { Names(parameter), Values(parameter), parameter.Description }
            ),
        ];
        if (plugin.IsRepairProcess)
            rows.Add(["life", "a life model", "the life of a new unit"]);
        string title =
            $"{plugin.Name} ({(plugin.IsRepairProcess ? "repair process" : "life model")}, {plugin.Version})";
        return
        [
            "",
            plugin.Plugin.Description is { Length: > 0 } words ? $"{title}: {words}" : title,
            .. rows.Count == 0 ? [] : TextLayout.Table(rows, textColumns: 3),
        ];
    }

    private static string Names(Parameter parameter) =>
        parameter.Name + (parameter.ReciprocalName is { } other ? $" (or {other})" : "");

    private static string Values(Parameter parameter)
    {
        string noun = parameter.Dimension switch
        {
            Dimension.Time => "time",
            Dimension.Rate => "rate",
            _ => "number",
        };
        string values = ModelReader.ValidValues(parameter).Replace("number", noun);
        return parameter.Default is { } usual ? $"{values}, default {Numbers.Exact(usual)}" : values;
    }

    private static JsonObject ToJson(LoadedPlugin plugin, List<CheckResult>? checks) =>
        new()
        {
            ["name"] = plugin.Name,
            ["kind"] = plugin.IsRepairProcess ? "repair_process" : "life_model",
            ["version"] = plugin.Version,
            ["description"] = plugin.Plugin.Description,
            ["parameters"] = Json.Array(plugin.Parameters, parameter => new JsonObject
            {
                ["name"] = parameter.Name,
                ["description"] = parameter.Description,
                ["dimension"] = Json.Key(parameter.Dimension),
                ["minimum"] = Json.Number(parameter.Minimum),
                ["maximum"] = Json.Number(parameter.Maximum),
                ["includes_bounds"] = parameter.IncludesBounds,
                ["choices"] = Json.Numbers(parameter.Choices),
                ["default"] = parameter.Default,
                ["reciprocal"] = parameter.ReciprocalName,
            }),
            ["checks"] = checks is null ? null : Json.Array(checks, result => new JsonObject
                {
                    ["check"] = result.Check,
                    ["fault"] = result.Fault,
                    ["skipped"] = result.IsSkipped,
                }),
        };
}
