namespace Optimizer.Fleet.Policies;

/// <summary>The only moments at which planned replacements are made.</summary>
/// <param name="Next">From today.</param>
internal sealed record Shutdowns(double Every, double Next)
{
    // A unit whose T ends at a shutdown belongs to that one, whichever way its age was rounded.
    private const double Rounding = 1e-6;

    /// <param name="number">Counted from 0.</param>
    public double TimeOf(double number) => Next + (number * Every);

    /// <summary>The number of the first shutdown at or after a time.</summary>
    public double FirstFrom(double time) => Math.Max(0, Math.Ceiling(((time - Next) / Every) - Rounding));

    /// <summary>The age at which a unit that was installed at a shutdown is replaced.</summary>
    public double AgeReplaced(double replacementAge) =>
        Every * Math.Max(1, Math.Ceiling((replacementAge / Every) - Rounding));
}
