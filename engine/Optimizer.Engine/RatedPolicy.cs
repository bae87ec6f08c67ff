using Optimizer.Core.Policies;
using Optimizer.Files.Results;

namespace Optimizer.Engine;

/// <summary>A policy and its figures. Times are in the scenario's unit, and never is positive infinity.</summary>
public sealed class RatedPolicy
{
    private readonly Scenario _scenario;
    private readonly Evaluation _evaluation;

    internal RatedPolicy(Scenario scenario, Evaluation evaluation) => (_scenario, _evaluation) = (scenario, evaluation);

    /// <summary>T: the age of planned replacement.</summary>
    public double ReplacementAge => _evaluation.Policy.ReplacementAge;

    /// <summary>y: the spares to buy.</summary>
    public int Spares => _evaluation.Policy.Spares;

    /// <summary>m: the failure at which to replace.</summary>
    public int FailureLimit => _evaluation.Policy.FailureLimit;

    /// <summary>P: the operating time between services.</summary>
    public double ServiceInterval => _evaluation.Policy.ServiceInterval;

    /// <summary>The repair option's name; null if the scenario has none.</summary>
    public string? RepairOption => _scenario.OptionOf(_evaluation.Policy)?.Name;

    /// <summary>Cost per unit of time.</summary>
    public double CostRate => _evaluation[Figure.CostRate];

    /// <summary>Mean failures in a unit's life.</summary>
    public double Failures => _evaluation[Figure.Failures];

    /// <summary>The mean life that planned replacement gives up.</summary>
    public double ResidualLife => _evaluation[Figure.ResidualLife];

    /// <summary>The share of time in operation.</summary>
    public double Availability => _evaluation[Figure.Availability];

    /// <summary>The price of the spares and of the repair option.</summary>
    public double Investment => _evaluation[Figure.Investment];

    /// <summary>Any figure by its column in <c>front.csv</c>, such as <c>cost_rate_se</c> or <c>stock_share</c>.</summary>
    /// <exception cref="KeyNotFoundException">This front has no such figure.</exception>
    public double this[string column] =>
        FrontTable.FigureOf(_evaluation, column)
        ?? throw new KeyNotFoundException($"This front has no figure `{column}`.");
}
