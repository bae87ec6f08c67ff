using Optimizer.Core.Models;
using Optimizer.Systems.Logic;

namespace Optimizer.Systems.Models;

/// <summary>Has either failure modes or a fixed probability of being failed.</summary>
internal sealed record Component(string Name, ImmutableArray<FailureMode> Modes, double? Probability = null)
{
    public bool IsRepairable => Modes.Any(mode => !mode.IsCritical);
}

/// <summary>The plant runs for <paramref name="After"/>, stands for <paramref name="Duration"/>, and so on. Nothing ages while it stands.</summary>
internal sealed record Shutdowns(double After, double Duration)
{
    public static Shutdowns None { get; } = new(double.PositiveInfinity, 0);

    public double RunningTimeBy(double calendar) =>
        calendar <= After
            ? calendar
            : (Math.Floor(calendar / (After + Duration)) * After) + Math.Min(After, calendar % (After + Duration));

    public double CalendarTimeAt(double running) =>
        running < After ? running : running + (Math.Floor(running / After) * Duration);

    public bool IsStanding(double calendar) =>
        calendar > After && calendar % (After + Duration) is var phase && (phase > After || phase == 0);
}

/// <summary>A validated system: components with a structure, or else a chain of states.</summary>
internal sealed record SystemModel(string Name, string TimeUnit)
{
    public const int MaxComponents = 20_000;
    public const int MaxRuns = 1_000_000;

    /// <summary>Null only where every component has a fixed probability.</summary>
    public double? Mission { get; init; }

    public ImmutableArray<Component> Components { get; init; } = [];

    public Formula? Top { get; init; }

    /// <summary>Whether it was written in terms of failures, not of what must work.</summary>
    public bool IsFaultTree { get; init; }

    public StateChain? Chain { get; init; }

    /// <summary>Null for as many as there are failures.</summary>
    public int? Crews { get; init; }

    public Shutdowns Shutdowns { get; init; } = Shutdowns.None;

    /// <summary>Whether to simulate even if there is an exact method.</summary>
    public bool InsistsOnSimulation { get; init; }

    public int Runs { get; init; } = 15_000;

    public long Seed { get; init; } = 1;

    public IEnumerable<LoadedPlugin> Plugins =>
        Components.SelectMany(component => component.Modes).SelectMany(mode => mode.Plugins);
}
