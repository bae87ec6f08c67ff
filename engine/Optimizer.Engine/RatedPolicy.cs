using Optimizer.Core.Policies;
using Optimizer.Files.Fronts;

namespace Optimizer.Engine;

/// <summary>A policy and its figures. Times are in the scenario's unit, and never is positive infinity.</summary>
public sealed class RatedPolicy
{
    private readonly Scenario _scenario;
    private readonly ReplacementEvaluation _evaluation;

    internal RatedPolicy(Scenario scenario, ReplacementEvaluation evaluation)
    {
        _scenario = scenario;
        _evaluation = evaluation;
    }

    /// <summary>T: the age of planned replacement.</summary>
    public double ReplacementAge => _evaluation.Policy.ReplacementAge;

    /// <summary>y: the spares to buy, or the position at which a store is kept.</summary>
    public int Spares => _evaluation.Policy.Spares;

    /// <summary>Q: the size of a store's lots; 1 without a store.</summary>
    public int Lot => _evaluation.Policy.Lot;

    /// <summary>m: the failure at which to replace.</summary>
    public int FailureLimit => _evaluation.Policy.FailureLimit;

    /// <summary>P: the operating time between services.</summary>
    public double ServiceInterval => _evaluation.Policy.ServiceInterval;

    /// <summary>The repair option's name; null if the scenario has none.</summary>
    public string? RepairOption => _scenario.OptionOf(_evaluation.Policy)?.Name;

    /// <summary>Cost per unit of time.</summary>
    public double CostRate => _evaluation[Figures.CostRate];

    /// <summary>Mean failures in a unit's life.</summary>
    public double Failures => _evaluation[Figures.Failures];

    /// <summary>The mean life that planned replacement gives up.</summary>
    public double ResidualLife => _evaluation[Figures.ResidualLife];

    /// <summary>The share of time in operation.</summary>
    public double Availability => _evaluation[Figures.Availability];

    /// <summary>The price of the spares, or of a store's maximum stock, and of the repair option.</summary>
    public double Investment => _evaluation[Figures.Investment];

    /// <summary>Whether it meets the scenario's limits. Every policy of a front does.</summary>
    public bool IsFeasible => _scenario.Breaches(_evaluation).Length == 0;

    /// <summary>
    /// Any figure by its column in <c>front.csv</c>, such as <c>cost_rate_se</c> or <c>stock_share</c>.
    /// </summary>
    /// <exception cref="KeyNotFoundException">This front has no such figure.</exception>
    public double this[string column] =>
        new FrontTable(_scenario).ValueOf(_evaluation, column)
        ?? throw new KeyNotFoundException($"This front has no figure `{column}`.");
}
