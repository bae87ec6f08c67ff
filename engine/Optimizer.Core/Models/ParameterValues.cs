using Optimizer.Contracts;

namespace Optimizer.Core.Models;

/// <summary>What follows from a parameter's declaration alone.</summary>
internal static class ParameterValues
{
    /// <summary>The value that describes the same model once every time is multiplied by <paramref name="factor"/>.</summary>
    public static double Rescale(this Parameter parameter, double value, double factor) =>
        parameter.Dimension switch
        {
            Dimension.Time => value * factor,
            Dimension.Rate => value / factor,
            Dimension.LogTime => value + Math.Log(factor),
            _ => value,
        };

    public static ModelSpec Rescale(this ModelSpec model, double factor) =>
        new(
            model.Plugin,
            [.. model.Plugin.Parameters.Select((parameter, i) => parameter.Rescale(model.Values[i], factor))],
            model.Life?.Rescale(factor)
        );

    /// <summary>A valid, middling value for lives of about <paramref name="typicalLife"/>.</summary>
    public static double Typical(this Parameter parameter, double typicalLife)
    {
        if (parameter.Choices.Count > 0)
            return parameter.Default ?? parameter.Choices[0];

        double low = parameter.Minimum,
            high = parameter.FitMaximum ?? parameter.Maximum;
        double value = parameter.Rescale(parameter.Dimension == Dimension.LogTime ? 0 : 1, typicalLife);
        return value > low && value < high ? value
            : double.IsFinite(high - low) ? (low + high) / 2
            : double.IsFinite(low) ? low + Math.Abs(value) + Math.Abs(low)
            : high - Math.Abs(value) - Math.Abs(high);
    }

    /// <summary>The plugin's own starting values where it has valid ones, and otherwise typical ones.</summary>
    public static double[] StartingValues(this LoadedPlugin plugin, double logMean, double logDeviation)
    {
        double[]? own = (plugin.Plugin as LifeModelPlugin)?.StartingValues(logMean, logDeviation);
        return
        [
            .. plugin.Parameters.Select(
                (parameter, i) =>
                    own?.Length == plugin.Parameters.Length && parameter.Allows(own[i])
                        ? own[i]
                        : parameter.Typical(Math.Exp(logMean))
            ),
        ];
    }
}
