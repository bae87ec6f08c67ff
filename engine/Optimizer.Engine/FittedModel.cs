using Optimizer.Fitting.Estimation;

namespace Optimizer.Engine;

/// <summary>One model fitted to one group of records. Times are in the records' unit.</summary>
public sealed class FittedModel
{
    internal FittedModel(string group, Fit fit)
    {
        Group = group;
        Model = fit.Family.Name;
        Aic = fit.Score?.Aic;

        Dictionary<string, double> parameters = [];
        foreach (var estimate in fit.Estimates)
            parameters[estimate.Name] = estimate.Value;
        Parameters = parameters;
    }

    /// <summary>The failure mode, or <c>all</c> for every failure together.</summary>
    public string Group { get; }

    /// <summary>The model's name, as the key <c>fit.model</c> takes it.</summary>
    public string Model { get; }

    /// <summary>By name: the maximum-likelihood estimate, the posterior median, or the value held.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>Akaike's information criterion; null for a Bayesian fit.</summary>
    public double? Aic { get; }
}
