using Optimizer.Contracts;

namespace Optimizer.Core.Models;

/// <summary>What follows from a parameter's declaration alone.</summary>
internal static class ParameterValues
{
    /// <summary>The value that describes the same model once every time is multiplied by the factor.</summary>
    public static double Rescale(this Parameter parameter, double value, double factor) =>
        parameter.Dimension switch
        {
            Dimension.Time => value * factor,
            Dimension.Rate => value / factor,
            Dimension.LogTime => value + Math.Log(factor),
            _ => value,
        };

    public static ModelSpec Rescale(this ModelSpec model, double factor)
    {
        var values = model.Plugin.Parameters.Select((parameter, i) => parameter.Rescale(model.Values[i], factor));
        return new ModelSpec(model.Plugin, [.. values], model.Life?.Rescale(factor));
    }

    /// <summary>A valid, middling value for lives of about <paramref name="typicalLife"/>.</summary>
    public static double Typical(this Parameter parameter, double typicalLife)
    {
        if (parameter.Choices.Count > 0)
            return parameter.Default ?? parameter.Choices[0];

        double low = parameter.Minimum;
        double high = parameter.FitMaximum ?? parameter.Maximum;
        double forUnitLife = parameter.Dimension == Dimension.LogTime ? 0 : 1;
        double value = parameter.Rescale(forUnitLife, typicalLife);
        if (value > low && value < high)
            return value;
        if (double.IsFinite(high - low))
            return (low + high) / 2;

        // The range is open at one end, so a value well inside its other end will do.
        if (double.IsFinite(low))
            return low + Math.Abs(value) + Math.Abs(low);
        return high - Math.Abs(value) - Math.Abs(high);
    }

    /// <summary>The plugin's own starting values where it has valid ones, and otherwise typical ones.</summary>
    public static double[] StartingValues(this LoadedPlugin plugin, double logMean, double logDeviation)
    {
        double[]? own = (plugin.Plugin as LifeModelPlugin)?.StartingValues(logMean, logDeviation);
        double[] values = new double[plugin.Parameters.Length];
        for (int i = 0; i < values.Length; i++)
        {
            var parameter = plugin.Parameters[i];
            if (own?.Length == values.Length && parameter.Allows(own[i]))
                values[i] = own[i];
            else
                values[i] = parameter.Typical(Math.Exp(logMean));
        }

        return values;
    }
}
