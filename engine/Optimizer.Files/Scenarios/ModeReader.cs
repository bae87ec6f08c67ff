using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Files.Fits;
using Optimizer.Files.Input;

namespace Optimizer.Files.Scenarios;

/// <summary>What a <c>repair</c> section gives; null for what it leaves to the one further out.</summary>
internal sealed record RepairKeys(bool IsGiven, Duration? Time, RepairCost? Cost)
{
    public RepairKeys Or(RepairKeys outer) => new(IsGiven || outer.IsGiven, Time ?? outer.Time, Cost ?? outer.Cost);
}

/// <summary>Reads a unit's <c>failure</c> and <c>repair</c>, for a scenario and for a system's component alike.</summary>
/// <param name="hasCosts">
/// A scenario's repairs have costs and are instant unless given, and its models may come from records. In a system, what
/// has no repair is never repaired.
/// </param>
internal sealed class ModeReader(ModelReader models, bool hasCosts, long seed = 1)
{
    private static readonly string[] ModelKeys = ["model", "fit", "data", "life", "modes", "posterior"];

    /// <summary>Whether any repair was described.</summary>
    public bool SawRepair { get; private set; }

    /// <summary>
    /// One model; named modes, under <c>modes</c> or as the only keys; or records. Fitting waits for the function
    /// returned, to be called once the document is known to be valid.
    /// </summary>
    public Func<ImmutableArray<FailureMode>> Read(Field failure, Field repairField)
    {
        var (section, repair) = (failure.Section(), repairField.Section());
        var usual = new Usual(ReadRepair(repair), repair["acts_on"].Word("own_mode", "all_modes") == "all_modes");
        if (hasCosts && section.Has("data"))
        {
            var (open, overrides) = (FitRequest.Read(section, models.Context, models.Unit, seed), section["modes"]);
            return () => FromRecords(models.Context.Fit!(open(), section["data"], models), overrides, usual);
        }

        bool isSet =
            failure.Node is Mapping { Entries: [_, ..] entries }
            && entries.All(entry => entry.Value is Mapping && !ModelKeys.Contains(entry.Key));
        ImmutableArray<FailureMode> modes =
            isSet || section.Has("modes")
                ? ReadSet(failure, [.. (isSet ? section : section["modes"].Section()).Named()], usual)
            : ReadModel(section, 0) is { } model ? [Make(FailureMode.Unnamed, model, usual.Repair, isCritical: false)]
            : [];
        if (modes.Select(mode => mode.Draws.Length).Where(draws => draws > 0).Distinct().Count() > 1)
            failure.Fail("every mode with a posterior must have as many draws");
        return () => modes;
    }

    public RepairKeys ReadRepair(Section repair)
    {
        SawRepair |= repair.IsPresent;
        var time = models.ReadDuration(repair["time"]);
        if (repair["rate"] is { IsPresent: true } rate)
        {
            if (repair.Has("time"))
                rate.Fail("give `time` or `rate`, not both");
            time = models.Unit.ReadRate(rate, new NumberRange(1 / NumberRange.Largest, double.PositiveInfinity))
                is { } perUnit
                ? new MemorylessDuration(1 / perUnit)
                : null;
        }

        return new RepairKeys(repair.IsPresent, time, hasCosts ? CostReader.ReadRepairCost(repair["cost"]) : null);
    }

    private UncertainModel? ReadModel(Section section, int place) =>
        models.ReadFailure(section, place) is { } model
        && (!hasCosts || ModelReader.HasFiniteMean(model.Model, section))
            ? model
            : null;

    private ImmutableArray<FailureMode> ReadSet(Field failure, List<(string Name, Field Field)> named, Usual usual)
    {
        if (named.Count is 0 or > FailureMode.MaxPerUnit)
        {
            failure.Fail($"give from 1 to {FailureMode.MaxPerUnit} modes");
            return [];
        }

        string[] names = [.. named.Select(each => each.Name)];
        return
        [
            .. named
                .Select(
                    (each, i) =>
                        each.Field.Section() is var section
                            ? ReadMode(section, ReadModel(section, i), names, i, usual)
                            : null
                )
                .OfType<FailureMode>(),
        ];
    }

    /// <param name="overrides">What the records cannot tell about each mode, such as its cost.</param>
    private ImmutableArray<FailureMode> FromRecords(List<RecordedMode> recorded, Field overrides, Usual usual)
    {
        var section = overrides.Section();
        string[] names = [.. recorded.Select(mode => mode.Name)];
        return
        [
            .. recorded.Select(
                (mode, i) =>
                    ReadMode(
                        section[mode.Name].Section(),
                        mode.Model,
                        names,
                        i,
                        usual with
                        {
                            Repair = usual.Repair.Or(new(true, mode.RepairTime, null)),
                        }
                    )!
            ),
        ];
    }

    private FailureMode? ReadMode(Section section, UncertainModel? model, string[] names, int place, Usual usual)
    {
        var own = ReadRepair(section["repair"].Section());
        bool isCritical = section["critical"].Flag() ?? false;
        if (isCritical && (own.IsGiven || section.Has("also")))
            section["critical"].Fail("a critical mode is never repaired, so it takes no `repair` and no `also`");

        var also = new Effect?[names.Length];
        Array.Fill(also, usual.ActsOnAll ? default(Effect) : null);
        foreach (var (name, field) in section["also"].Section().Named())
        {
            if (Array.IndexOf(names, name) is var other && (other < 0 || other == place))
                field.Fail(
                    $"{Spelling.Quote(name)} is not one of the other modes; {Spelling.Hint(name, names.Where((_, i) => i != place))}"
                );
            else
                also[other] = new Effect(
                    field.Node is Scalar { Text: "repair" } ? null : field.Number(NumberRange.NotNegative)
                );
        }

        return model is null
            ? null
            : Make(names[place], model, own.Or(usual.Repair), isCritical) with
            {
                Also =
                [
                    .. also.Select(
                            (effect, other) =>
                                effect is null || other == place || isCritical
                                    ? null
                                    : new CrossEffect(other, effect.Value)
                        )
                        .OfType<CrossEffect>(),
                ],
            };
    }

    private FailureMode Make(string name, UncertainModel model, RepairKeys repair, bool isCritical)
    {
        isCritical |= !hasCosts && !repair.IsGiven;
        var (time, cost) = isCritical ? (null, null) : (repair.Time, repair.Cost);
        return new FailureMode(name, model.Model, time ?? Duration.None, cost ?? RepairCost.Free)
        {
            IsCritical = isCritical,
            Draws = model.Draws,
        };
    }

    /// <summary>What the unit's own <c>repair</c> says for all its modes.</summary>
    private sealed record Usual(RepairKeys Repair, bool ActsOnAll);
}
