using static System.FormattableString;

namespace Optimizer.Core.Models.Conformance;

/// <param name="Run">Yields a fault, or null, for each thing it looks at.</param>
/// <param name="IsBasic">The checks after it rest on it, so if it fails they would only echo its fault.</param>
internal sealed record Check(string Name, Func<ModelSpec, IEnumerable<string?>> Run, bool IsBasic = false)
{
    public const double HoursPerDay = 24;

    /// <summary>Null if the two agree within a relative tolerance, and otherwise the fault.</summary>
    public static string? Compare(FormattableString what, double actual, double expected, double tolerance)
    {
        bool isClose = double.IsFinite(expected) && Math.Abs(actual - expected) <= tolerance * Math.Abs(expected);
        if (actual == expected || isClose)
            return null;

        string subject = Invariant(what);
        if (double.IsNaN(expected))
            return $"{subject} cannot be checked, as the model gives NaN for what it should equal";
        return Invariant($"{subject} is {actual:G9} and should be {expected:G9}");
    }
}
