using MathNet.Numerics.Distributions;
using Optimizer.Core.Execution;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting.Estimation;

/// <summary>
/// Fits one family. Limits are Wald's on each parameter's unbounded coordinate. A bounded parameter gets
/// profile-likelihood limits instead, and its uncertainty then widens those of the others.
/// </summary>
internal sealed class MaximumLikelihood
{
    public const int DrawCount = 1000;
    private readonly ModelFamily _family;
    private readonly ObservationSet _observations;
    private readonly CancellationToken _cancellation;
    private readonly Func<double[], double> _likelihood;
    private readonly Coordinate[] _coordinates;
    private readonly int[] _bounded,
        _unbounded;

    public MaximumLikelihood(ModelFamily family, ObservationSet observations, CancellationToken cancellation)
    {
        (_family, _observations, _cancellation) = (family, observations, cancellation);
        _likelihood = observations.LikelihoodOf(family, cancellation);
        _coordinates = [.. family.Slots.Select(slot => Coordinate.Of(slot.Parameter, observations.Scale.Typical))];
        _bounded =
        [
            .. family
                .Free.Where(slot => _coordinates[slot].IsBounded && family.Slots[slot].Parameter.IncludesBounds)
                .Take(2),
        ];
        _unbounded = [.. family.Free.Except(_bounded)];
    }

    /// <summary>The best values alone, for a bootstrap that refits many times; null if there is no maximum.</summary>
    public double[]? BestFrom(double[] start) =>
        Maximise(_bounded, start) is { Peak.Covariance: not null } best ? best.Values : null;

    /// <exception cref="NotFittedException">There is no finite maximum, or the search did not reach one.</exception>
    public Fit Run(double level, RandomStream random)
    {
        double[] start = _family.Start(_observations.Scale);
        if (_family.Process is null && _observations.Rough() is { Failures: > 20 } rough)
            start = new MaximumLikelihood(_family, rough, _cancellation).BestFrom(start) ?? start;

        var profiles = Array.ConvertAll(_bounded, slot =>
            ProfileOf(slot, [.. _bounded.Except([slot])], start, isCoarse: false)
        );
        var best = profiles.Select(profile => profile.Best).MaxBy(point => point.Peak.Height) ?? Maximise([], start);
        if (best.Peak.Covariance is null)
            throw new NotFittedException(WhyNot(best, start));

        double[] values = best.Values;
        double z = Normal.InvCDF(0, 1, (1 + level) / 2);
        var limits = Array.ConvertAll(profiles, profile => profile.Limits(z * z / 2));
        List<ProfilePoint> points = profiles.Length == 0 ? [best] : profiles[0].Points;
        var errors = StandardErrors(best);
        var estimates = _family.Slots.Select(
            (slot, i) =>
            {
                var (lower, upper) =
                    slot.Held is { } held ? (held, held)
                    : Array.IndexOf(_bounded, i) is var which and >= 0 ? limits[which]
                    : Reach(i, [best, .. points], z);
                return new Estimate(slot.Name, values[i], errors[i], lower, upper, IsHeld: slot.Held is not null);
            }
        );
        return new Fit(_family, [.. estimates], Draws(points, best, random))
        {
            Score = new Score(best.Peak.Height, _family.Free.Length, _observations.Size),
        };
    }

    private Profile ProfileOf(int slot, int[] inner, double[] start, bool isCoarse) =>
        new(_coordinates[slot], start, isCoarse: isCoarse, maximise: (value, from) =>
        {
            double[] moved = [.. from];
            moved[slot] = value;
            return Maximise(inner, moved) with { Value = value };
        });

    private ProfilePoint Maximise(int[] bounded, double[] start)
    {
        if (bounded.Length > 0)
            return ProfileOf(bounded[0], bounded[1..], start, isCoarse: true).Best;
        var subspace = new Subspace(_coordinates, _unbounded, start);
        return new ProfilePoint(
            0,
            subspace,
            Maximiser.Find(place => _likelihood(subspace.ValuesAt(place)), subspace.Start)
        );
    }

    private string WhyNot(ProfilePoint best, double[] start)
    {
        if (!double.IsFinite(best.Peak.Height))
            return "the model gives these records no chance at any parameters tried";
        var drifts = _unbounded.Select(
            (slot, i) => (Slot: slot, By: best.Peak.Place[i] - _coordinates[slot].PlaceOf(start[slot]))
        );
        return drifts.MaxBy(drift => Math.Abs(drift.By)) is var (furthest, by) && Math.Abs(by) > 3
            ? $"the likelihood has no finite maximum: it keeps rising as `{_family.Slots[furthest].Name}` {(by > 0 ? "grows" : "falls")}"
            : "the search did not converge: either the records do not pin down all its parameters, or its likelihood is not smooth, as when the hazard has a kink or a jump";
    }

    /// <summary>How far a parameter can go, at any point of the profile, before the likelihood has fallen by z² / 2.</summary>
    private (double Lower, double Upper) Reach(int slot, List<ProfilePoint> points, double z)
    {
        int i = Array.IndexOf(_unbounded, slot);
        double lower = double.PositiveInfinity,
            upper = double.NegativeInfinity;
        foreach (var peak in points.Select(point => point.Peak))
        {
            if (
                (z * z) - (2 * (points[0].Peak.Height - peak.Height)) is var room and >= 0
                && Math.Sqrt(room * peak.Covariance![i, i]) is var reach
            )
                (lower, upper) = (Math.Min(lower, peak.Place[i] - reach), Math.Max(upper, peak.Place[i] + reach));
        }

        return (_coordinates[slot].ValueAt(lower), _coordinates[slot].ValueAt(upper));
    }

    /// <summary>From the curvature in all parameters. One that lies on its bound has none, and the others are then given at that value.</summary>
    private double?[] StandardErrors(ProfilePoint best)
    {
        double[] values = best.Values;
        int[] inside =
        [
            .. _bounded.Where(slot => values[slot] > _coordinates[slot].Low && values[slot] < _coordinates[slot].High),
        ];
        var joint = new Subspace(_coordinates, [.. _unbounded, .. inside], values);
        var (subspace, peak) =
            inside.Length > 0
            && Maximiser.Newton(place => _likelihood(joint.ValuesAt(place)), joint.Start)
                is { Covariance: not null } top
                ? (joint, top)
                : (best.Subspace, best.Peak);

        double?[] errors = new double?[values.Length];
        foreach (var (i, slot) in subspace.Slots.Index())
            errors[slot] = Math.Sqrt(peak.Covariance![i, i]) * _coordinates[slot].SlopeAt(peak.Place[i]);
        return errors;
    }

    /// <summary>Values in proportion to the likelihood: a point of the profile by its weight, then a normal round its peak.</summary>
    private static double[][] Draws(List<ProfilePoint> points, ProfilePoint best, RandomStream random)
    {
        double[] weights =
        [
            .. points.Select(
                (point, i) =>
                    points.Count == 1
                        ? 1
                        : Math.Exp(point.Peak.Height - best.Peak.Height)
                            * (points[Math.Min(i + 1, points.Count - 1)].Value - points[Math.Max(i - 1, 0)].Value)
            ),
        ];
        double[][] draws = new double[DrawCount][];
        double total = weights.Sum(),
            passed = weights[0];
        for (int draw = 0, at = 0; draw < draws.Length; draw++)
        {
            while (passed < total * (draw + 0.5) / draws.Length && at < points.Count - 1)
                passed += weights[++at];
            var peak = points[at].Peak;
            draws[draw] = points[at]
                .Subspace.ValuesAt(
                    peak.Place.Length == 0 ? [] : new Ellipse(peak.Place, peak.Covariance!).Draw(ref random)
                );
        }

        return draws;
    }
}
