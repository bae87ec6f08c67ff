using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Turns a document into a <see cref="Scenario"/>, or throws with all that is wrong in it.</summary>
internal static class ScenarioReader
{
    public static Scenario Read(DocumentReader document, ReadingContext context)
    {
        var root = document.Root;
        root["$schema"].Text();
        string name = root["name"].Text() ?? Path.GetFileNameWithoutExtension(context.Path);
        var unit = TimeUnit.Read(root["time_unit"]);
        var simulation = SettingsReader.ReadSimulation(root["simulation"].Section());
        var models = new ModelReader(context, unit);
        var modeReader = new ModeReader(models, hasCosts: true, simulation.Seed);
        var modes = modeReader.Read(
            root.Required("failure", "a failure model, as in { model: NAME, ... }"),
            root["repair"]
        );
        var options = CostReader.ReadOptions(root["repair_options"], modeReader);
        var spares = CostReader.ReadSpares(root["spares"].Section());
        var horizon = spares is null
            ? root["horizon"]
            : root.Required("horizon", "the time that the spares are bought for");
        var replacement = root.Required("replacement", "the `planned` and `corrective` costs").Section();
        var space = new SpaceReader(root["policies"].Section(), unit, [.. options.Select(option => option.Name)]);
        var objectives = SettingsReader.ReadObjectives(root["objectives"]) is { IsEmpty: false } listed
            ? listed
            : Figures.Objectives;
        var current = root["current"];

        var scenario = new Scenario
        {
            Name = name,
            TimeUnit = unit.Name,
            Horizon = unit.ReadTime(horizon, NumberRange.Positive),
            Modes = [],
            Servicing = CostReader.ReadServicing(root["servicing"].Section(), models),
            RepairOptions = options,
            Planned = CostReader.ReadReplacement(
                replacement.Required("planned", "the cost of a replacement at age T"),
                models,
                spares is not null
            ),
            Corrective = CostReader.ReadReplacement(
                replacement.Required("corrective", "the cost of a replacement after a failure"),
                models,
                spares is not null
            ),
            Spares = spares,
            Limits = SettingsReader.ReadLimits(root["limits"].Section()),
            Space = new PolicySpace(ReplacementPolicy.RunToFailure, []),
            Objectives = objectives,
            Rule = RuleFormat.Read(root["decision"].Section(), objectives),
            Search = SettingsReader.ReadSearch(root["search"].Section()),
            Simulation = simulation,
        };
        document.Finish();

        // Each of these needs what comes before it to be valid.
        scenario = scenario with { Modes = modes() };
        scenario = scenario with { Space = space.Complete(scenario, modeReader.SawRepair) };
        scenario = scenario with
        {
            Current = current.IsPresent ? PolicyReader.Read(current.Section(), scenario) : null,
        };
        document.Finish();
        return scenario;
    }
}
