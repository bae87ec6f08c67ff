using System.Text.Json.Nodes;
using Optimizer.Engine.Answers;
using Optimizer.Engine.Requests;
using Optimizer.Engine.Scenarios;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Files.Systems;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Policies;
using Optimizer.Reports.Systems;
using Optimizer.Systems.Models;

namespace Optimizer.Engine.UseCases;

/// <summary>
/// Validates a scenario or a system and shows how it was read. It fits records, but simulates nothing.
/// </summary>
internal static class CheckUseCase
{
    private const string Kind = "check";

    public static async Task<Answer> RunAsync(InputRef input, IEnumerable<Setting> settings, Job job)
    {
        var workspace = job.Workspace;
        var context = input.ContextIn(workspace);
        var overrides = Setting.ToOverrides(settings);
        var problems = new Problems();
        var root = SystemFile.LoadNodes(context, problems);
        if (DocumentFile.IsSystem(root))
        {
            var file = new SystemFile(root, context, overrides, problems);
            return new ValidSystem(file.System) { Warnings = AssessUseCase.WarningsOf(file, workspace) };
        }

        var scenario = OpenScenario.Of(new ScenarioFile(root, context, overrides, problems), workspace);
        var ready = await scenario.MakeReadyAsync(job);
        return new ValidScenario(ready.Scenario) { Warnings = ready.OwnWarnings };
    }

    private sealed class ValidScenario(Scenario scenario) : Answer
    {
        public override IEnumerable<string> Summary() => PolicySummary.OfCheck(scenario);

        public override JsonNode Document() => ResultDocument.Start(Kind, scenario, Warnings);
    }

    private sealed class ValidSystem(SystemModel system) : Answer
    {
        public override IEnumerable<string> Summary() => [AssessmentSummary.OfCheck(system)];

        public override JsonNode Document()
        {
            var json = SavedFormat.Start(Kind, system.Plugins);
            json["warnings"] = Json.Texts(Warnings);
            return json;
        }
    }
}
