using MathNet.Numerics;

namespace Optimizer.Plugins;

/// <summary>
/// The hazard of the gamma distribution with scale 1. It works in logarithms, because library versions of the
/// incomplete gamma function underflow at the ages that a much-repaired unit reaches.
/// </summary>
internal sealed class GammaTail(double shape)
{
    private const int MaxTerms = 1_000_000;
    private const int MaxNewtonSteps = 30;
    private readonly double _logGamma = SpecialFunctions.GammaLn(shape);

    /// <summary>−ln P(X > x) and ln(x × hazard). It takes ln x too, which may be finite where x underflows.</summary>
    public (double CumulativeHazard, double LogScaledHazard) Upper(double x, double logX)
    {
        if (double.IsPositiveInfinity(x))
            return (x, logX);

        double logScaledDensity = (shape * logX) - x - _logGamma;
        if (x < shape + 1)
        {
            double lowerTail = Math.Min(1, Math.Exp(logScaledDensity) * Series(x));
            double cumulativeHazard = -SpecialFunctions.Log1p(-lowerTail);
            return (cumulativeHazard, logScaledDensity + cumulativeHazard);
        }

        double logFraction = Math.Log(ContinuedFraction(x));
        return (logFraction - logScaledDensity, logFraction);
    }

    /// <summary>The same for the lower tail: −ln P(X ≤ x), and ln(x × density / P(X ≤ x)).</summary>
    public (double CumulativeHazard, double LogScaledHazard) Lower(double x, double logX)
    {
        double logScaledDensity = (shape * logX) - x - _logGamma;
        if (x < shape + 1)
        {
            double logSeries = Math.Log(Series(x));
            return (Math.Max(0, -logScaledDensity - logSeries), -logSeries);
        }

        double upperTail = Math.Exp(-Upper(x, logX).CumulativeHazard);
        double cumulativeHazard = -SpecialFunctions.Log1p(-upperTail);
        return (cumulativeHazard, logScaledDensity + cumulativeHazard);
    }

    /// <summary>
    /// The x of a cumulative hazard, by Newton's method on ln Λ against ln x. NaN if that does not settle.
    /// </summary>
    public double InverseUpper(double cumulativeHazard)
    {
        double logX = FirstGuess(cumulativeHazard);
        for (int i = 0; i < MaxNewtonSteps; i++)
        {
            var (reached, logScaledHazard) = Upper(Math.Exp(logX), logX);
            double step = Math.Log(cumulativeHazard / reached) * reached * Math.Exp(-logScaledHazard);
            logX += step;
            if (Math.Abs(step) * Math.Sqrt(1 + shape) < 1e-7)
                return Math.Exp(logX);
        }

        return double.NaN;
    }

    // Wilson and Hilferty's cube, and the series' first term where that is too small to trust.
    private double FirstGuess(double cumulativeHazard)
    {
        if (cumulativeHazard > 30 + shape)
            return Math.Log(cumulativeHazard + shape);

        double failed = -SpecialFunctions.Expm1(-cumulativeHazard);
        double z = Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * (1 - failed));
        double root = 1 - (1 / (9 * shape)) + (z / (3 * Math.Sqrt(shape)));
        double least = (Math.Log(failed * shape) + _logGamma) / shape;
        return root is > 0 and < double.PositiveInfinity
            ? Math.Max(least, Math.Log(shape * root * root * root))
            : least;
    }

    // P(X ≤ x) over x × density.
    private double Series(double x)
    {
        double term = 1 / shape;
        double sum = term;
        for (int n = 1; term > 1e-17 * sum && n < MaxTerms; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return sum;
    }

    // x × density over P(X > x): Legendre's fraction by Lentz's recurrence.
    private double ContinuedFraction(double x)
    {
        double denominator = x + 1 - shape;
        double value = denominator;
        double forward = value;
        double backward = 0;
        for (int n = 1; n < MaxTerms; n++)
        {
            double numerator = n * (shape - n);
            denominator += 2;
            backward = 1 / (denominator + (numerator * backward));
            forward = denominator + (numerator / forward);
            double factor = forward * backward;
            value *= factor;
            bool isStillChanging = Math.Abs(factor - 1) > 1e-15;
            if (!isStillChanging)
                break;
        }

        return value;
    }
}
