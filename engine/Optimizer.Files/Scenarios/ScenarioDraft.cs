using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Fits;
using Optimizer.Files.Models;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>
/// A scenario that has been read and validated, but still lacks its failure modes and what follows from them. Where
/// it names records, someone else fits those before it can be completed.
/// </summary>
internal sealed class ScenarioDraft
{
    private readonly DocumentReader _document;
    private readonly FailureReader _failure;
    private readonly SpaceReader _space;
    private readonly Field _current;
    private readonly bool _statesHorizons;
    private readonly Scenario _withoutModes;

    /// <summary>Reads a document, or throws with all that is wrong in it.</summary>
    /// <inheritdoc cref="FitRequestReader.ReadTable" path="/param"/>
    public ScenarioDraft(DocumentReader document, ReadingContext context, FitRequest? earlier = null)
    {
        _document = document;
        var root = document.Root;

        // This key is for editors, and is read only so that it counts as known.
        root["$schema"].Text();
        string name = root["name"].Text() ?? Path.GetFileNameWithoutExtension(context.Path);
        var unit = TimeUnit.Read(root["time_unit"]);
        var simulationKeys = root["simulation"].Section();
        var simulation = SettingsReader.ReadSimulation(simulationKeys);
        _statesHorizons = simulationKeys.Has("horizons");
        var models = new ModelReader(context, unit);
        var modeReader = new ModeReader(models, hasCosts: true);
        _failure = new FailureReader(root, modeReader, context, unit, simulation.Seed);
        var options = CostReader.ReadOptions(root["repair_options"], modeReader);
        var spares = CostReader.ReadSpares(root["spares"].Section());
        bool hasSpares = spares is not null;
        var horizon = hasSpares ? root.Required("horizon", "the time that the spares are bought for") : root["horizon"];
        var replacement = root.Required("replacement", "the `planned` and `corrective` costs").Section();
        var planned = replacement.Required("planned", "the cost of a replacement at age T, the part included");
        var corrective = replacement.Required(
            "corrective",
            "the cost of a replacement after a failure, the part included"
        );
        _space = new SpaceReader(root["policies"].Section(), unit, [.. options.Select(option => option.Name)]);
        var listed = SettingsReader.ReadObjectives(root["objectives"]);
        var objectives = listed.IsEmpty ? Figures.Objectives : listed;
        _current = root["current"];
        var limits = root["limits"].Section();
        var search = root["search"].Section();

        _withoutModes = new Scenario
        {
            Name = name,
            TimeUnit = unit.Name,
            Horizon = unit.ReadTime(horizon, NumberRange.Positive),
            Modes = [],
            Servicing = CostReader.ReadServicing(root["servicing"].Section(), models),
            RepairOptions = options,
            Planned = CostReader.ReadReplacement(planned, models, hasSpares),
            Corrective = CostReader.ReadReplacement(corrective, models, hasSpares),
            Spares = spares,
            LostProduction = unit.ReadRate(root["lost_production"], NumberRange.NotNegative),
            Limits = SettingsReader.ReadLimits(limits, coversByDefault: !hasSpares),
            Space = new PolicySpace(ReplacementPolicy.RunToFailure, []),
            Objectives = objectives,
            Rule = RuleFormat.Read(root["decision"].Section(), objectives),
            Search = SettingsReader.ReadSearch(search),
            Simulation = simulation,
            Unstated =
                (hasSpares && !limits.Has("cover_planned") ? Unstated.CoverPlanned : Unstated.None)
                | (search.Has("max_evaluations") ? Unstated.None : Unstated.MaxEvaluations),
        };
        document.Finish();
        CostReader.WarnIfFree(planned, _withoutModes);
        CostReader.WarnIfBelowPrice(planned, _withoutModes.Planned, spares);
        CostReader.WarnIfBelowPrice(corrective, _withoutModes.Corrective, spares);
        FitRequest = _failure.ReadRecords(earlier);
    }

    public string Name => _withoutModes.Name;

    /// <summary>Null if the scenario names no records.</summary>
    public FitRequest? FitRequest { get; }

    /// <summary>Adds the modes, and then the keys whose defaults and checks need them. It may be called once.</summary>
    /// <param name="fitted">The answer to <see cref="FitRequest"/>, if there is one.</param>
    public Scenario Complete(FittedModes? fitted)
    {
        var scenario = _withoutModes with { Modes = _failure.Complete(fitted) };
        scenario = scenario with
        {
            Space = _space.Complete(scenario, _failure.SawRepair),
            Unstated = scenario.Unstated | _space.LeftOut(scenario, _failure.SawRepair),
        };
        if (scenario.Leaves(Unstated.ServiceIntervals) && !_statesHorizons)
            scenario = scenario with
            {
                Simulation = scenario.Simulation with { Horizons = SimulationSettings.HorizonsForOpenIntervals },
            };
        if (_current.IsPresent)
            scenario = scenario with { Current = PolicyReader.Read(_current.Section(), scenario) };
        _document.Finish();
        return scenario;
    }
}
