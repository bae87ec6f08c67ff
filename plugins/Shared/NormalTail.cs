using MathNet.Numerics;

namespace Optimizer.Plugins;

/// <summary>The standard normal's hazard, accurate where its survival function rounds to 1 or underflows.</summary>
internal static class NormalTail
{
    /// <summary>Beyond this cumulative hazard the survival function nears underflow.</summary>
    public const double LargestInvertible = 600;

    private const double FarTail = 8;
    private const int FractionTerms = 24;

    public static double CumulativeHazard(double z) =>
        z switch
        {
            < 0 => -SpecialFunctions.Log1p(-Survival(-z)),
            < FarTail => -Math.Log(Survival(z)),
            _ => Math.Log(FarHazard(z)) - LogDensity(z),
        };

    public static double LogHazard(double z) =>
        z < FarTail ? LogDensity(z) + CumulativeHazard(z) : Math.Log(FarHazard(z));

    /// <summary>The z of a cumulative hazard up to <see cref="LargestInvertible"/>.</summary>
    public static double Inverse(double cumulativeHazard) =>
        cumulativeHazard < Constants.Ln2
            ? -Constants.Sqrt2 * SpecialFunctions.ErfcInv(-2 * SpecialFunctions.Expm1(-cumulativeHazard))
            : Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * Math.Exp(-cumulativeHazard));

    private static double Survival(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    private static double LogDensity(double z) => (-z * z / 2) - Constants.LogSqrt2Pi;

    // Laplace's continued fraction, z + 1/(z + 2/(z + 3/(z + ...))).
    private static double FarHazard(double z)
    {
        double hazard = z;
        for (int k = FractionTerms; k > 0; k--)
            hazard = z + (k / hazard);
        return hazard;
    }
}
