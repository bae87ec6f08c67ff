using MathNet.Numerics;
using MathNet.Numerics.Integration;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Exact;

internal static class Quadrature
{
    private const int Halvings = 30;
    private static readonly GaussLegendreRule Rule = new(0, 1, 6);

    /// <summary>The integral from 0 to infinity of a function that lives round <paramref name="middle"/>; null if it does not converge.</summary>
    public static double? OverAllTime(Func<double, double> function, double middle)
    {
        double sum = 0;
        foreach (int direction in new[] { 1, -1 })
        {
            // On the logarithm of time, in pieces that widen as they leave the middle.
            double piece = double.PositiveInfinity;
            for (double near = 0, far = 0.5; !(Math.Abs(piece) <= 1e-11 * sum); (near, far) = (far, 1.5 * far))
            {
                if (far > 400)
                    return sum == 0 ? 0 : null;
                sum += piece = Integrate.GaussKronrod(
                    log => Weighted(middle * Math.Exp(direction * log)),
                    near,
                    far,
                    1e-8,
                    8
                );
                piece = sum == 0 ? double.PositiveInfinity : piece;
            }
        }

        return sum;

        double Weighted(double time) => time * function(time);
    }

    /// <summary>
    /// A function's values at the times, and its means from 0 to each. It is asked at ascending times only. The first
    /// step is halved again and again, since quick repairs settle within a small part of it.
    /// </summary>
    public static (Measured[] Point, Measured[] Mean) Curves(Func<double, double> function, double[] times)
    {
        Measured[] point = new Measured[times.Length],
            mean = new Measured[times.Length];
        point[0] = mean[0] = new(function(0));
        double integral = 0;
        for (int step = 1; step < times.Length; step++)
        {
            double from = times[step - 1];
            for (int halving = step == 1 ? Halvings : 0; halving >= 0; halving--)
            {
                double to = Math.ScaleB(times[step], -halving);
                for (int i = 0; i < Rule.Order; i++)
                    integral += (to - from) * Rule.GetWeight(i) * function(from + ((to - from) * Rule.GetAbscissa(i)));
                from = to;
            }

            (point[step], mean[step]) = (new(function(times[step])), new(Math.Min(1, integral / times[step])));
        }

        return (point, mean);
    }

    /// <summary>The time at which a falling function passes one half; null if it never does.</summary>
    public static double? Median(Func<double, double> survival, double guess)
    {
        double low = guess,
            high = guess;
        while (survival(high) > 0.5 && high < 1e30 * guess)
            (low, high) = (high, 4 * high);
        while (survival(low) <= 0.5 && low > 1e-30 * guess)
            (low, high) = (low / 4, low);
        return survival(low) <= 0.5 ? 0
            : survival(high) > 0.5 ? null
            : MathNet.Numerics.RootFinding.Brent.FindRoot(
                share => survival(share * high) - 0.5,
                low / high,
                1,
                1e-11,
                200
            ) * high;
    }
}
