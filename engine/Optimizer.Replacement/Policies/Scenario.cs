using Optimizer.Core.Decision;
using Optimizer.Core.Models;
using Optimizer.Core.Problems;
using Optimizer.Core.Search;

namespace Optimizer.Replacement.Policies;

/// <summary>
/// The problem of one machine in the long run, validated and with every default filled in. All times are in
/// <see cref="TimeUnit"/>.
/// </summary>
internal sealed record Scenario : IProblem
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

    public required ReplacementWork Planned { get; init; }

    public required ReplacementWork Corrective { get; init; }

    /// <summary>Null where there is no stock question: y is 0 and every replacement counts as from stock.</summary>
    public SparePrices? Spares { get; init; }

    /// <summary>The cost of a unit of time down; null if it was not given.</summary>
    public double? LostProduction { get; init; }

    public Limits Limits { get; init; } = new();

    public required PolicySpace Space { get; init; }

    public ImmutableArray<Figure> Objectives { get; init; } = Figures.Objectives;

    public required DecisionRule Rule { get; init; }

    /// <summary>What the user does today, to compare with.</summary>
    public ReplacementPolicy? Current { get; init; }

    /// <summary>The cheapest policy with no planned replacement and no servicing, once a run has found it.</summary>
    public ReplacementPolicy? BestUnplanned { get; init; }

    public Unstated Unstated { get; init; }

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

    public bool HasInvestment => Spares is not null || RepairOptions.Any(option => option.Investment > 0);

    public bool PutsCostFirst => Rule is PriorityRule rule && rule.Order[0] == Figures.CostRate;

    /// <summary>The largest m searched.</summary>
    public int MostFailures => (int)Space.ValuesOf(Variables.FailureLimit)[^1];

    public FigureFloor Floor => new(Figures.Availability, Limits.MinAvailability);

    public IEnumerable<LoadedPlugin> Plugins
    {
        get
        {
            Work?[] works =
            [
                Planned.InStock,
                Planned.OutOfStock,
                Corrective.InStock,
                Corrective.OutOfStock,
                Servicing?.Work,
            ];
            var durations = works.Select(work => work?.Time).Concat(RepairOptions.Select(option => option.Time));
            return durations.SelectMany(time => time?.Plugins ?? []).Concat(Modes.SelectMany(mode => mode.Plugins));
        }
    }

    ImmutableArray<Figure> IProblem.Figures => Figures.All;

    Figure IProblem.Cost => Figures.CostRate;

    IComparer<Policy> IProblem.SimplestFirst => ReplacementPolicy.SimplestFirst;

    ImmutableArray<Figure> IProblem.TradeOffs => [Figures.Investment, Figures.Availability];

    /// <summary>
    /// The least cost rate, but no more spares than it takes. Without that objective, the others in order.
    /// </summary>
    public static DecisionRule DefaultRule(ImmutableArray<Figure> objectives) =>
        new PriorityRule(objectives.Contains(Figures.CostRate) ? [Figures.CostRate, Figures.Investment] : objectives);

    /// <summary>Whether any of these is still to be settled.</summary>
    public bool Leaves(Unstated any) => (Unstated & any) != 0;

    /// <summary>With the production that it loses.</summary>
    public double CostOf(Work work) => work.Cost + ((LostProduction ?? 0) * work.Time.Mean);

    public RepairOption? OptionOf(ReplacementPolicy policy) =>
        RepairOptions.IsEmpty ? null : RepairOptions[policy.RepairOption];

    public double InvestmentOf(ReplacementPolicy policy) =>
        (Spares?.Of(policy.Spares) ?? 0) + (OptionOf(policy)?.Investment ?? 0);

    public Breach[] BreachesBeforeSimulation(Policy policy) =>
        Constraints.BeforeSimulation(this, (ReplacementPolicy)policy);

    public Breach[] Breaches(Evaluation evaluation) => Constraints.AfterSimulation(this, evaluation);

    public IEnumerable<Policy> RivalsOf(Policy policy) => Baseline.RivalsOf(this, (ReplacementPolicy)policy);
}
