namespace Optimizer.Plugins;

/// <summary>Λ(t) = t / mean.</summary>
public sealed class ExponentialPlugin : LifeModelPlugin
{
    public override string Name => "exponential";

    public override string Description => "Failures at a constant rate, whatever the age";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [Parameter.Time("mean") with { Description = "mean life", ReciprocalName = "rate" }];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Exponential(values[0]);

    private sealed class Exponential(double mean) : LifeModel
    {
        private readonly double _logRate = -Math.Log(mean);

        public override double Mean => mean;

        public override double CumulativeHazard(double time) => time / mean;

        public override double LogHazard(double time) => _logRate;

        public override double InverseCumulativeHazard(double cumulativeHazard) => mean * cumulativeHazard;

        public override double TimeToFailure(double age, double exposure) => mean * exposure;
    }
}
