using Optimizer.Core.Models;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Likelihood;

/// <summary>A group's observations, made ready for the likelihood of any model.</summary>
internal sealed class ObservationSet
{
    private const int RoughSize = 4000;
    private readonly Lazy<LifeLikelihood> _lifeLikelihood;

    public ObservationSet(RecordGroup group)
    {
        // No density is defined at a time of 0, and such a failure really came within the records' resolution.
        var lives = group.Units.Length == 0 ? group.Lives : Gaps(group.Units);
        double shortest = double.PositiveInfinity;
        foreach (var life in lives)
        {
            shortest = Math.Min(
                shortest,
                life.Lower > 0 ? life.Lower
                    : life.Upper > 0 ? life.Upper
                    : shortest
            );
            (Size, Failures, ZeroTimes) = (
                Size + life.Count,
                Failures + (life.Survived ? 0 : life.Count),
                ZeroTimes + (life.Upper == 0 ? life.Count : 0)
            );
        }

        double standIn = StandInForZero = shortest / 2;
        Units =
            ZeroTimes == 0
                ? group.Units
                : Array.ConvertAll(group.Units, unit =>
                    unit with
                    {
                        Runs = Array.ConvertAll(unit.Runs, run =>
                            run is { Length: 0, Ending: Ending.Failure } ? run with { Length = standIn } : run
                        ),
                    }
                );
        Lives =
            ZeroTimes == 0
                ? lives
                : Array.ConvertAll(lives, life =>
                    life.Upper == 0 ? life with { Lower = standIn, Upper = standIn } : life
                );
        Scale = LifeScale.Of(HasTime ? Lives : []);
        _lifeLikelihood = new(() => new LifeLikelihood(Lives));
    }

    public UnitRecord[] Units { get; }

    /// <summary>The lives; for repairable units, their runs taken as lives.</summary>
    public Life[] Lives { get; }

    public LifeScale Scale { get; }

    public double Size { get; }

    public double Failures { get; }

    /// <summary>Failures at a time of 0, which count as coming after <see cref="StandInForZero"/>.</summary>
    public double ZeroTimes { get; }

    public double StandInForZero { get; }

    public bool HasTime => double.IsFinite(StandInForZero);

    public static ObservationSet OfDurations(IEnumerable<double> durations) =>
        new(new RecordGroup("") { Lives = [.. durations.Select(time => new Life(time, time))] });

    /// <summary>A few thousand of many lives, on which to get near the maximum cheaply; null if there are not many.</summary>
    public ObservationSet? Rough()
    {
        if (Lives.Length <= 2 * RoughSize)
            return null;
        var lives = new Life[RoughSize];
        for (int i = 0; i < lives.Length; i++)
            lives[i] = Lives[(int)(i * 0.6180339887498949 % 1 * Lives.Length)];
        return new ObservationSet(new RecordGroup("") { Lives = lives });
    }

    /// <summary>A function from all of a family's values to the log-likelihood, for one thread. Impossible values give −∞.</summary>
    public Func<double[], double> LikelihoodOf(ModelFamily family, CancellationToken cancellation)
    {
        var history = family.Process is null ? null : new HistoryLikelihood(Units);
        return values =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (!family.Allows(values))
                return double.NegativeInfinity;
            var model = new FailureModel(family.SpecOf(values));
            double total = history?.At(model, family.PreventiveEffect(values)) ?? _lifeLikelihood.Value.At(model);
            return double.IsFinite(total) ? total : double.NegativeInfinity;
        };
    }

    private static Life[] Gaps(UnitRecord[] units) =>
        [
            .. units
                .SelectMany(unit => unit.Runs)
                .Select(run => new Life(
                    run.Length,
                    run.Ending == Ending.Failure ? run.Length : double.PositiveInfinity
                )),
        ];
}
