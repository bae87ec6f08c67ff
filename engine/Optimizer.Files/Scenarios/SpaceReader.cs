using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>
/// Reads <c>policies</c>. Defaults depend on the rest of the scenario, so they are filled in once that is known to be
/// valid.
/// </summary>
internal sealed class SpaceReader
{
    private readonly Section _section;
    private readonly TimeUnit _unit;
    private readonly double[]? _ages;
    private readonly double[]? _spares;
    private readonly double[]? _failureLimits;
    private readonly double[]? _intervals;
    private readonly Axis? _options;

    public SpaceReader(Section section, TimeUnit unit, string[] optionNames)
    {
        _section = section;
        _unit = unit;
        _ages = Read(Variables.ReplacementAge);
        _spares = Read(Variables.Spares);
        _failureLimits = Read(Variables.FailureLimit);
        _intervals = Read(Variables.ServiceInterval);
        _options = ReadOptions(optionNames);
    }

    public PolicySpace Complete(Scenario scenario, bool hasRepair)
    {
        double[] failureLimits = _failureLimits ?? WholeNumbers(1, hasRepair ? DefaultRanges.FailureLimit : 1);
        double[] spares = _spares ?? DefaultSpares(scenario);
        List<Axis> axes = [new(Variables.Spares, spares), new(Variables.FailureLimit, failureLimits)];
        if (scenario.Servicing is not null)
            axes.Add(new(Variables.ServiceInterval, _intervals ?? DefaultRanges.ServiceIntervals(scenario.Modes)));
        if (_options is not null)
            axes.Add(_options);

        double[] ages = _ages ?? DefaultRanges.ReplacementAges(scenario, (int)failureLimits[^1]);
        axes.Insert(0, new Axis(Variables.ReplacementAge, ages));

        var space = SpaceOf(axes);
        Check(space, scenario, hasRepair);
        return space;
    }

    /// <summary>The ranges that were left out, and that the scenario has a use for.</summary>
    public Unstated LeftOut(Scenario scenario, bool hasRepair)
    {
        var ranges = Unstated.None;
        if (_ages is null)
            ranges |= Unstated.Ages;
        if (_spares is null && scenario.Spares is not null)
            ranges |= Unstated.Spares;
        if (_failureLimits is null && hasRepair)
            ranges |= Unstated.FailureLimits;
        if (_intervals is null && scenario.Servicing is not null)
            ranges |= Unstated.ServiceIntervals;
        return ranges;
    }

    private static PolicySpace SpaceOf(List<Axis> axes) => new(ReplacementPolicy.RunToFailure, [.. axes]);

    private static double[] WholeNumbers(double from, double to) => AxisReader.Expand(from, to, step: 1);

    private static double[] DefaultSpares(Scenario scenario)
    {
        if (scenario is not { Spares: { } prices, Horizon: { } horizon })
            return [0];
        return WholeNumbers(0, DefaultRanges.Spares(scenario.Modes, horizon, prices, scenario.Limits.Budget));
    }

    private double[]? Read(DecisionVariable variable) =>
        AxisReader.ReadAxis(_section[variable.Symbol], variable, _unit);

    private Axis? ReadOptions(string[] names)
    {
        var variable = Variables.RepairOption(names);
        if (names.Length > 0)
            return new Axis(variable, Read(variable) ?? WholeNumbers(0, names.Length - 1));

        var field = _section[variable.Symbol];
        if (field.IsPresent)
            field.Fail("the scenario has no `repair_options` to choose from");
        return null;
    }

    private void Check(PolicySpace space, Scenario scenario, bool hasRepair)
    {
        const string NoServicing =
            "a service interval is searched, but the scenario has no `servicing`; add servicing: { q: ..., cost: ... }";
        const string NoSpares =
            "spares are searched, but the scenario has no `spares`; add spares: { unit_price: ... }";
        if (scenario.Servicing is null && _intervals is [not Policy.Never, ..])
            _section["P"].Fail(NoServicing);
        if (scenario.Spares is null && space.ValuesOf(Variables.Spares)[^1] > 0)
            _section["y"].Fail(NoSpares);
        if (!hasRepair && space.ValuesOf(Variables.FailureLimit)[^1] > 1)
            _section["m"].Warn("the scenario has no `repair`, so repairs are free and take no time");
    }
}
