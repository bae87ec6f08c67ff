namespace Optimizer.Contracts;

/// <summary>Derives a life model's optional members from its two required ones.</summary>
internal static class HazardNumerics
{
    // Below this share of the age, subtracting two ages leaves too few digits.
    private const double ShortRemainder = 1e-5;

    public static double TimeToFailure(LifeModel model, double age, double exposure)
    {
        if (age == 0)
            return model.InverseCumulativeHazard(exposure);

        double spent = model.CumulativeHazard(age);
        if (!double.IsPositiveInfinity(spent))
        {
            double remainder = model.InverseCumulativeHazard(spent + exposure) - age;
            if (!(Math.Abs(remainder) < ShortRemainder * age))
                return remainder;
        }

        // Over so short a time the hazard is as good as linear, so the midpoint rule holds.
        double rough = exposure * Math.Exp(-model.LogHazard(age));
        return exposure * Math.Exp(-model.LogHazard(age + (rough / 2)));
    }

    /// <summary>Newton's method on ln Λ against ln t, where most lives are nearly straight, kept inside a bracket.</summary>
    public static double Invert(LifeModel model, double target)
    {
        if (target == 0 || !double.IsFinite(target))
            return target;

        const double LogLimit = 708;
        double low = -LogLimit, high = LogLimit, logTime = 0, lastStep = high - low;
        for (int i = 0; i < 200; i++)
        {
            double time = Math.Exp(logTime), reached = model.CumulativeHazard(time);
            if (!(reached >= 0))
                return double.NaN;
            (low, high) = reached < target ? (logTime, high) : (low, logTime);

            double slope = Math.Exp(logTime + model.LogHazard(time) - Math.Log(reached));
            double step = Math.Log(target / reached) / slope;
            if (Math.Abs(step) < 1e-9 && Math.Abs(reached - target) < 1e-6 * target)
                return time * Math.Exp(step);
            if (!(logTime + step > low && logTime + step < high && Math.Abs(step) < 0.75 * lastStep))
                step = ((low + high) / 2) - logTime;
            if (high - low < 1e-13)
                break;
            logTime += step;
            lastStep = Math.Abs(step);
        }

        return high == LogLimit ? double.PositiveInfinity : Math.Exp(logTime);
    }

    /// <summary>
    /// The integral of Λ⁻¹(e) × exp(−e) over e, by the trapezoid rule after a double-exponential substitution; infinite
    /// if that diverges.
    /// </summary>
    public static double Mean(LifeModel model)
    {
        const double Step = 1.0 / 32, Last = 6;
        double sum = 0, time = 0, timeBefore = 0;
        for (double u = -3.5; u <= Last; u += Step)
        {
            (timeBefore, time) = (time, model.InverseCumulativeHazard(Exposure(u)));
            sum += time * Math.Exp(-Exposure(u)) * Slope(u);
        }

        if (!double.IsFinite(sum) || timeBefore == 0)
            return sum * Step;

        // Further out the times overflow, so the tail is continued as the power law that it follows here. An integrand
        // that falls no faster than 1 / e² cannot be told from one that diverges.
        double end = Exposure(Last), decay = 1 - (Math.Log(time / timeBefore) / (end - Exposure(Last - Step)));
        if (decay * end <= 2)
            return double.PositiveInfinity;
        for (double u = Last + Step; decay * (Exposure(u) - end) < 40; u += Step)
            sum += time * Math.Exp(-end) * Math.Exp(-decay * (Exposure(u) - end)) * Slope(u);
        return sum * Step;

        static double Exposure(double u) => Math.Exp(u - Math.Exp(-u));

        static double Slope(double u) => Exposure(u) * (1 + Math.Exp(-u));
    }
}
