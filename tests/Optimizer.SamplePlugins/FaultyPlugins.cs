namespace Optimizer.SamplePlugins;

/// <summary>Misbehaves on a rare draw, so that the fault arises inside the pipeline.</summary>
public sealed class FaultyLifePlugin : LifeModelPlugin
{
    public override string Name => "faulty_life";

    public override IReadOnlyList<Parameter> Parameters { get; } = [Parameter.OneOf("fault", 1, 2, 3, 4)];

    public override LifeModel Create(ReadOnlySpan<double> values) => new FaultyLife((int)values[0]);

    private sealed class FaultyLife(int fault) : LifeModel
    {
        public override double CumulativeHazard(double time) => time;

        public override double LogHazard(double time) => 0;

        public override double TimeToFailure(double age, double exposure) =>
            exposure < 8
                ? exposure
                : fault switch
                {
                    1 => throw new InvalidOperationException("out of table"),
                    2 => double.NaN,
                    3 => -1,
                    _ => throw new OperationCanceledException("gave up"),
                };
    }
}

public sealed class FaultyRepairPlugin : RepairProcessPlugin
{
    public override string Name => "faulty_repair";

    public override IReadOnlyList<Parameter> Parameters => [];

    public override RepairProcess Create(ReadOnlySpan<double> values, LifeModel life) => new FaultyRepair();

    private sealed class FaultyRepair : RepairProcess
    {
        public override Condition Repair(in UnitHistory history) => new(history.Failures < 3 ? 0 : -1);
    }
}
