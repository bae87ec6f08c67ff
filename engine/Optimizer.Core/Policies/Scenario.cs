using Optimizer.Core.Decision;
using Optimizer.Core.Models;

namespace Optimizer.Core.Policies;

/// <summary>A validated question with every default filled in. All times are in <see cref="TimeUnit"/>.</summary>
internal sealed record Scenario
{
    public required string Name { get; init; }

    /// <summary>A word in the singular, such as "month".</summary>
    public required string TimeUnit { get; init; }

    /// <summary>H. Always given where there are <see cref="Spares"/>.</summary>
    public double? Horizon { get; init; }

    public required ImmutableArray<FailureMode> Modes { get; init; }

    /// <summary>Null where P is no decision.</summary>
    public Servicing? Servicing { get; init; }

    /// <summary>Empty where the way of repair is no decision.</summary>
    public ImmutableArray<RepairOption> RepairOptions { get; init; } = [];

    public required Replacement Planned { get; init; }

    public required Replacement Corrective { get; init; }

    /// <summary>Null where there is no stock question: y is 0 and every replacement counts as from stock.</summary>
    public SparePrices? Spares { get; init; }

    public Limits Limits { get; init; } = new();

    public required PolicySpace Space { get; init; }

    public ImmutableArray<Figure> Objectives { get; init; } = Figure.Objectives;

    public required DecisionRule Rule { get; init; }

    /// <summary>What the user does today, to compare with.</summary>
    public Policy? Current { get; init; }

    public SearchSettings Search { get; init; } = new();

    public SimulationSettings Simulation { get; init; } = new();

    /// <summary>Whether the failure models are uncertain. Every mode with draws has as many.</summary>
    public bool HasPosterior => Modes.Any(mode => !mode.Draws.IsEmpty);

    /// <summary>The posterior's draws; 1 without one.</summary>
    public int Draws
    {
        get
        {
            int draws = 1;
            foreach (var mode in Modes)
                draws = Math.Max(draws, mode.Draws.Length);
            return draws;
        }
    }

    /// <summary>The space with no more values of P than the search will try.</summary>
    public PolicySpace SearchedSpace =>
        Search.Method == SearchMethod.Exhaustive
            ? Space
            : new([
                .. Space.Axes.Select(axis =>
                    axis.Variable == DecisionVariable.ServiceInterval ? axis.Coarsened(Search.MaxIntervals) : axis
                ),
            ]);

    public bool HasInvestment => Spares is not null || RepairOptions.Any(option => option.Investment > 0);

    /// <summary>The largest m searched.</summary>
    public int MostFailures => (int)Space.ValuesOf(DecisionVariable.FailureLimit)[^1];

    public IEnumerable<LoadedPlugin> Plugins =>
        new[] { Planned.InStock, Planned.OutOfStock, Corrective.InStock, Corrective.OutOfStock, Servicing?.Work }
            .Select(work => work?.Time)
            .Concat(RepairOptions.Select(option => option.Time))
            .SelectMany(time => time?.Plugins ?? [])
            .Concat(Modes.SelectMany(mode => mode.Plugins));

    public RepairOption? OptionOf(Policy policy) => RepairOptions.IsEmpty ? null : RepairOptions[policy.RepairOption];

    public double InvestmentOf(Policy policy) =>
        (Spares is null || policy.Spares == 0 ? 0 : Spares.OrderCost + (policy.Spares * Spares.UnitPrice))
        + (OptionOf(policy)?.Investment ?? 0);
}

/// <param name="CoverPlanned">Whether the spares must cover the horizon's planned replacements.</param>
internal sealed record Limits(double? Budget = null, double? MinAvailability = null, bool CoverPlanned = true);
