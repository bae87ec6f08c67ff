namespace Optimizer.Contracts;

/// <summary>
/// The life of a new unit, given by its hazard. Two members are required; the others follow from them numerically and
/// can be overridden for speed. Spans passed together have one length and do not overlap.
/// </summary>
public abstract class LifeModel
{
    /// <summary>The mean life; positive infinity if the tail is too heavy to have one.</summary>
    public virtual double Mean => HazardNumerics.Mean(this);

    /// <summary>
    /// Λ(t) = −ln(chance of surviving to t), for t ≥ 0. It is 0 at 0, and rises without bound. Compute it directly:
    /// the chance itself underflows for an old unit.
    /// </summary>
    public abstract double CumulativeHazard(double time);

    /// <summary>ln h(t), with h the derivative of Λ, for t > 0.</summary>
    public abstract double LogHazard(double time);

    /// <summary>The time at which Λ reaches the given value.</summary>
    public virtual double InverseCumulativeHazard(double cumulativeHazard) =>
        HazardNumerics.Invert(this, cumulativeHazard);

    /// <summary>
    /// The x for which Λ(age + x) − Λ(age) = exposure. With a unit exponential as the exposure, this samples the
    /// remaining life at that age. The default stays accurate where x is far smaller than the age.
    /// </summary>
    public virtual double TimeToFailure(double age, double exposure) => HazardNumerics.TimeToFailure(this, age, exposure);

    /// <summary><see cref="TimeToFailure"/> for many units. Simulation spends its time here.</summary>
    public virtual void TimesToFailure(ReadOnlySpan<double> ages, ReadOnlySpan<double> exposures, Span<double> results)
    {
        for (int i = 0; i < results.Length; i++)
            results[i] = TimeToFailure(ages[i], exposures[i]);
    }

    /// <summary><see cref="CumulativeHazard"/> at many times. Fitting spends its time here.</summary>
    public virtual void CumulativeHazards(ReadOnlySpan<double> times, Span<double> results)
    {
        for (int i = 0; i < results.Length; i++)
            results[i] = CumulativeHazard(times[i]);
    }

    /// <summary><see cref="LogHazard"/> at many times.</summary>
    public virtual void LogHazards(ReadOnlySpan<double> times, Span<double> results)
    {
        for (int i = 0; i < results.Length; i++)
            results[i] = LogHazard(times[i]);
    }
}
