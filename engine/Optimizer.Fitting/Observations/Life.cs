namespace Optimizer.Fitting.Observations;

/// <summary>
/// One or more like units that failed after <paramref name="Lower"/> and by <paramref name="Upper"/>. The two are equal
/// for a failure seen as it happened; a survivor has an infinite upper age.
/// </summary>
/// <param name="Entry">The age at which observation began; at most <paramref name="Lower"/>.</param>
internal readonly record struct Life(double Lower, double Upper, double Count = 1, double Entry = 0)
{
    public bool IsExact => Lower == Upper;

    public bool Survived => double.IsPositiveInfinity(Upper);

    /// <summary>The age at which it was found failed, or last seen working.</summary>
    public double ExitAge => Survived ? Lower : Upper;
}
