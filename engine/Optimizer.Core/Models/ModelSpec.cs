namespace Optimizer.Core.Models;

/// <summary>A plugin with a value for each parameter. A repair process also has the life model it wraps.</summary>
internal sealed record ModelSpec(LoadedPlugin Plugin, ImmutableArray<double> Values, ModelSpec? Life = null)
{
    public IEnumerable<LoadedPlugin> Plugins => Life is null ? [Plugin] : [Plugin, Life.Plugin];

    /// <summary>For instance "grp(kijima 1, q 0.7) over weibull(scale 4.26667, shape 1.62)".</summary>
    public override string ToString()
    {
        var values = Plugin.Parameters.Select(
            (parameter, i) => FormattableString.Invariant($"{parameter.Name} {Values[i]:G6}")
        );
        string own = $"{Plugin.Name}({string.Join(", ", values)})";
        return Life is null ? own : $"{own} over {Life}";
    }
}
