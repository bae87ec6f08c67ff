using Optimizer.Contracts;
using Optimizer.Core.Models;

namespace Optimizer.Tests.Support;

/// <summary>
/// Its hazard has a kink at the median. Its mean is median × shape² / (shape² − 1), and infinite up to a shape of 1.
/// </summary>
/// <param name="mistake">Turns the model into a faulty one.</param>
internal sealed class LogLaplacePlugin(Func<LifeModel, LifeModel>? mistake = null) : LifeModelPlugin
{
    public override string Name => "log_laplace";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [Parameter.Time("median"), Parameter.Positive("shape")];

    public LoadedPlugin Loaded() => new(this, "1.0", "");

    public override LifeModel Create(ReadOnlySpan<double> values)
    {
        var model = new LogLaplace(values[0], values[1]);
        return mistake?.Invoke(model) ?? model;
    }

    private sealed class LogLaplace(double median, double shape) : LifeModel
    {
        public override double CumulativeHazard(double time) =>
            time < median
                ? -Math.Log(1 - (0.5 * Math.Pow(time / median, shape)))
                : Math.Log(2) + (shape * Math.Log(time / median));

        public override double LogHazard(double time) =>
            Math.Log(shape / time)
            + (time < median ? Math.Log(0.5) + (shape * Math.Log(time / median)) + CumulativeHazard(time) : 0);
    }
}
