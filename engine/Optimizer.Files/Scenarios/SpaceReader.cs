using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads <c>policies</c>. Defaults depend on the rest of the scenario, so they are filled in once that is known to be valid.</summary>
internal sealed class SpaceReader
{
    private const int RoomForFineAges = 10;
    private readonly Section _section;
    private readonly double[]? _ages;
    private readonly double[]? _spares;
    private readonly double[]? _failureLimits;
    private readonly double[]? _intervals;
    private readonly Axis[] _option;

    public SpaceReader(Section section, TimeUnit unit, string[] options)
    {
        _section = section;
        _ages = Read(Variables.ReplacementAge);
        _spares = Read(Variables.Spares);
        _failureLimits = Read(Variables.FailureLimit);
        _intervals = Read(Variables.ServiceInterval);
        var choice = Variables.RepairOption(options);
        _option =
            options.Length == 0
                ? []
                : [new(choice, Read(choice) ?? AxisReader.Expand(0, options.Length - 1, 1).ToArray())];
        if (options.Length == 0 && section[choice.Symbol].IsPresent)
            section[choice.Symbol].Fail("the scenario has no `repair_options` to choose from");

        double[]? Read(DecisionVariable variable) => AxisReader.ReadAxis(section[variable.Symbol], variable, unit);
    }

    public PolicySpace Complete(Scenario scenario, bool hasRepair)
    {
        double[] failureLimits = _failureLimits
            ?? AxisReader.Expand(1, hasRepair ? DefaultRanges.FailureLimit : 1, 1).ToArray();
        double[] spares = _spares
            ?? (
                scenario is { Spares: { } prices, Horizon: { } horizon }
                    ?
                    [
                        .. AxisReader.Expand(
                            0,
                            DefaultRanges.Spares(scenario.Modes, horizon, prices, scenario.Limits.Budget),
                            1
                        ),
                    ]
                    : [0]
            );
        Axis[] others =
        [
            new(Variables.Spares, spares),
            new(Variables.FailureLimit, failureLimits),
            .. scenario.Servicing is null
                ? []
                : new Axis[]
                {
                    new(Variables.ServiceInterval, _intervals ?? DefaultRanges.ServiceIntervals(scenario.Modes)),
                },
            .. _option,
        ];
        double[] ages = _ages
            ?? DefaultRanges.ReplacementAges(
                scenario.Modes,
                (int)failureLimits[^1],
                new PolicySpace(ReplacementPolicy.RunToFailure, [.. others]).Size <= RoomForFineAges
            );
        var space = new PolicySpace(ReplacementPolicy.RunToFailure, [new(Variables.ReplacementAge, ages), .. others]);

        if (scenario.Servicing is null && _intervals is [not Policy.Never, ..])
            _section["P"]
                .Fail(
                    "a service interval is searched, but the scenario has no `servicing`; add servicing: { q: ..., cost: ... }"
                );
        if (scenario.Spares is null && spares[^1] > 0)
            _section["y"]
                .Fail("spares are searched, but the scenario has no `spares`; add spares: { unit_price: ... }");
        if (!hasRepair && failureLimits[^1] > 1)
            _section["m"].Warn("the scenario has no `repair`, so repairs are free and take no time");
        if (space.Size > PolicySpace.MaxSize)
            _section.Fail(
                FormattableString.Invariant(
                    $"{space.Size:N0} policies are above the limit of {PolicySpace.MaxSize:N0}; take larger steps"
                )
            );
        return space;
    }
}
