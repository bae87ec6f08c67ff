using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Likelihood;

/// <summary>Roughly where the lives lie, for starting values and default priors. It moves with the unit of time.</summary>
/// <param name="Typical">Time observed over failures seen: the mean life, were failures random.</param>
internal sealed record LifeScale(double Typical, double LogDeviation)
{
    public double LogMean => Math.Log(Typical) - (0.4 * LogDeviation);

    public static LifeScale Of(Life[] lives)
    {
        double exposure = 0,
            failures = 0,
            all = 0,
            sum = 0,
            squares = 0;
        foreach (var life in lives)
        {
            double age = life.Survived ? life.Lower : (life.Lower + life.Upper) / 2,
                log = age > 0 ? Math.Log(age) : 0;
            exposure += life.Count * age;
            all += life.Count;
            if (!life.Survived)
                (failures, sum, squares) = (
                    failures + life.Count,
                    sum + (life.Count * log),
                    squares + (life.Count * log * log)
                );
        }

        // With many survivors the failures are only the early ones, and their spread says little.
        double deviation = Math.Sqrt(Math.Max(0, (squares / failures) - Math.Pow(sum / failures, 2)));
        return new LifeScale(
            exposure > 0 ? exposure / Math.Max(1, failures) : 1,
            failures >= 0.8 * all ? Math.Clamp(deviation, 0.05, 3) : 1
        );
    }
}
