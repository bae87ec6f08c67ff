namespace Optimizer.Plugins;

/// <summary>
/// The generalized renewal process. After running for x from virtual age v, a repair sets v to v + q·x (Kijima I) or
/// to q·(v + x) (Kijima II).
/// </summary>
public sealed class GrpPlugin : RepairProcessPlugin
{
    public override string Name => "grp";

    public override string Description => "Imperfect repair that sets back the virtual age";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.OneOf("kijima", 1, 2) with
        {
            Default = 1,
            Description = "1 acts on the latest wear, 2 on all wear",
        },
        Parameter.Between("q", 0, double.PositiveInfinity) with
        {
            FitMaximum = 1,
            Description = "0 is as good as new, 1 as bad as old",
        },
    ];

    public override string UsualLife => "weibull";

    public override IReadOnlyList<SpecialCase> SpecialCases { get; } = [new("renewal", "q", 0), new("nhpp", "q", 1)];

    public override RepairProcess Create(ReadOnlySpan<double> values, LifeModel life) =>
        new Kijima(values[0] == 1, values[1]);

    private sealed class Kijima(bool isTypeOne, double repairQ) : RepairProcess
    {
        public override Condition Repair(in UnitHistory history) => Act(history, repairQ);

        public override Condition Act(in UnitHistory history, double q) =>
            isTypeOne ? history.ScaleRunTime(q) : history.ScaleAge(q);
    }
}
