using Optimizer.Contracts;

namespace Examples;

/// <summary>Gompertz's law, a hazard that grows exponentially with age: Λ(t) = shape × (exp(t / scale) − 1).</summary>
public sealed class GompertzPlugin : LifeModelPlugin
{
    public override string Name => "gompertz";

    // Declaring the scale as a time gives it units in scenarios, and a starting value in fits.
    public override IReadOnlyList<Parameter> Parameters { get; } =
    [Parameter.Time("scale"), Parameter.Positive("shape")];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Model(values[0], values[1]);

    private sealed class Model(double scale, double shape) : LifeModel
    {
        // exp(x) − 1, written so that it keeps its digits where x is small.
        public override double CumulativeHazard(double time) =>
            shape * 2 * Math.Exp(time / scale / 2) * Math.Sinh(time / scale / 2);

        public override double LogHazard(double time) => Math.Log(shape / scale) + (time / scale);
    }
}
