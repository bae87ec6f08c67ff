using Optimizer.Contracts;

namespace StoredPlugins;

/// <summary>A life model with only the required members: Λ(t) = (t / scale)², a Weibull of shape 2.</summary>
public sealed class RayleighPlugin : LifeModelPlugin
{
    public override string Name => "stored_rayleigh";

    public override IReadOnlyList<Parameter> Parameters { get; } = [Parameter.Time("scale")];

    public override LifeModel Create(ReadOnlySpan<double> values) => new Model(values[0]);

    private sealed class Model(double scale) : LifeModel
    {
        public override double CumulativeHazard(double time) => Math.Pow(time / scale, 2);

        public override double LogHazard(double time) => Math.Log(2 / scale) + Math.Log(time / scale);
    }
}
