using System.Globalization;

namespace Optimizer.Benchmarks.ThinRecords;

/// <summary>
/// A unit with a Weibull life, which draws records and gives the true cost of a policy with none of the product's code.
/// </summary>
internal sealed class TrueUnit
{
    public const double Scale = 1000;
    public const double PlannedCost = 1;
    public const double FailureCost = 10;

    // Ten lives of a constant rate outlast 40 times the scale once in 250 million.
    private const double Step = Scale / 200;
    private const int Steps = 8000;

    private readonly double _shape;
    private readonly Repairs _repairs;

    // For each k, the chance of k + 1 or more failures by each step, and the time spent with fewer up to that step.
    private readonly List<double[]> _failedBy = [];
    private readonly List<double[]> _timeBefore = [];

    public TrueUnit(string name, double shape, Repairs repairs)
    {
        Name = name;
        _shape = shape;
        _repairs = repairs;
        for (int failure = 1; failure <= FailureLimits.Max(); failure++)
        {
            _failedBy.Add(repairs == Repairs.AsGoodAsNew && failure > 1 ? AfterOneMoreLife() : PoissonTail(failure));
            _timeBefore.Add(IntegralOfComplement(_failedBy[^1]));
        }

        var ages = Enumerable.Range(1, Steps).Select(step => step * Step);
        LeastCostRate = FailureLimits.Min(limit => ages.Min(age => CostRate(age, limit)));
    }

    public enum Repairs
    {
        /// <summary>The records are lives, and every failure is a replacement.</summary>
        None,
        AsGoodAsNew,
        AsBadAsOld,
    }

    public string Name { get; }

    public bool IsRepairable => _repairs != Repairs.None;

    /// <summary>The values of m to choose from.</summary>
    public int[] FailureLimits => IsRepairable ? [1, 2, 3, 5, 10] : [1];

    /// <summary>Where a failure can be repaired, replacing the unit as well costs a new one more.</summary>
    public double CorrectiveCost => IsRepairable ? FailureCost + PlannedCost : FailureCost;

    public double LeastCostRate { get; }

    /// <summary>A table of so many lives, or of one unit's history up to so many failures.</summary>
    public string Records(int failures, Random random)
    {
        List<string> rows = [IsRepairable ? "time_between" : "time"];
        double age = 0;
        for (int i = 0; i < failures; i++)
        {
            double hazardAtFailure = CumulativeHazard(age) - Math.Log(1 - random.NextDouble());
            double ageAtFailure = Scale * Math.Pow(hazardAtFailure, 1 / _shape);
            rows.Add((ageAtFailure - age).ToString("R", CultureInfo.InvariantCulture));
            age = _repairs == Repairs.AsBadAsOld ? ageAtFailure : 0;
        }

        return string.Join('\n', rows);
    }

    /// <summary>A cycle's mean cost over its mean length. The age may be infinite.</summary>
    public double CostRate(double age, int failureLimit)
    {
        double repairs = _failedBy.Take(failureLimit - 1).Sum(failedBy => At(failedBy, age));
        double corrective = At(_failedBy[failureLimit - 1], age);
        double cost = (FailureCost * repairs) + (CorrectiveCost * corrective) + (PlannedCost * (1 - corrective));
        return cost / At(_timeBefore[failureLimit - 1], age);
    }

    private static double At(double[] bySteps, double age)
    {
        double position = Math.Min(age / Step, Steps);
        int before = Math.Min((int)position, Steps - 1);
        return double.Lerp(bySteps[before], bySteps[before + 1], position - before);
    }

    private static double[] IntegralOfComplement(double[] chances)
    {
        double[] integral = new double[Steps + 1];
        for (int i = 1; i <= Steps; i++)
            integral[i] = integral[i - 1] + (Step * (1 - ((chances[i - 1] + chances[i]) / 2)));
        return integral;
    }

    private double CumulativeHazard(double age) => Math.Pow(age / Scale, _shape);

    /// <summary>While repairs leave the age as it was, the failures by any age are a Poisson count.</summary>
    private double[] PoissonTail(int failures)
    {
        double[] tail = new double[Steps + 1];
        for (int i = 0; i <= Steps; i++)
        {
            double mean = CumulativeHazard(i * Step);
            double chance = Math.Exp(-mean);
            tail[i] = 1;
            for (int count = 0; count < failures; count++)
            {
                tail[i] -= chance;
                chance *= mean / (count + 1);
            }
        }

        return tail;
    }

    /// <summary>The convolution of the last failure's distribution with a new life's.</summary>
    private double[] AfterOneMoreLife()
    {
        double[] life = _failedBy[0];
        double[] last = _failedBy[^1];
        double[] next = new double[Steps + 1];
        for (int i = 1; i <= Steps; i++)
        {
            for (int j = 1; j <= i && life[j - 1] < 1; j++)
                next[i] += (life[j] - life[j - 1]) * (last[i - j] + last[i - j + 1]) / 2;
        }

        return next;
    }
}
