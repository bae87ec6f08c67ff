using Optimizer.Contracts;

namespace StoredPlugins;

/// <summary>A repair process that also overrides the optional members: a repair leaves a share of the virtual age.</summary>
public sealed class AgeReductionPlugin : RepairProcessPlugin
{
    public override string Name => "stored_age_reduction";

    public override string Description => "Kijima II, built against contract 1.0";

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [Parameter.Between("share", 0, 1) with { Description = "of the virtual age that a repair leaves" }];

    public override string UsualLife => "stored_rayleigh";

    public override IReadOnlyList<SpecialCase> SpecialCases { get; } = [new("stored_renewal", "share", 0)];

    public override RepairProcess Create(ReadOnlySpan<double> values, LifeModel life) => new Process(values[0]);

    private sealed class Process(double share) : RepairProcess
    {
        public override Condition Repair(in UnitHistory history) => history.ScaleAge(share);

        public override Condition Act(in UnitHistory history, double q) => new(q * history.VirtualAge);
    }
}
