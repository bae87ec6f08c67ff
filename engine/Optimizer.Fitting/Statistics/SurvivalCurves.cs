using System.Runtime.CompilerServices;
using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

/// <summary>
/// Survival by Kaplan and Meier, with Greenwood's variance and log-log limits, and the cumulative hazard by Nelson and
/// Aalen.
/// </summary>
internal sealed record SurvivalCurves(List<CurvePoint> KaplanMeier, List<CurvePoint> NelsonAalen)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SurvivalCurves Of(Life[] lives, double z)
    {
        var table = new RiskTable(lives);
        var curves = new SurvivalCurves([], []);
        double survival = 1;
        double greenwoodSum = 0;
        double hazard = 0;
        double hazardVariance = 0;
        int row = 0;
        foreach (var (age, failed, atRisk) in table.Rows())
        {
            survival *= 1 - (failed / atRisk);
            greenwoodSum += failed / (atRisk * (atRisk - failed));
            hazard += failed / atRisk;
            hazardVariance += failed / (atRisk * atRisk);
            if (CurvePoint.IsReported(row, table.RowCount))
            {
                curves.KaplanMeier.Add(WithLogLogLimits(age, survival, greenwoodSum, z));
                curves.NelsonAalen.Add(CurvePoint.WithLogLimits(age, hazard, Math.Sqrt(hazardVariance), z));
            }

            row++;
        }

        return curves;
    }

    private static CurvePoint WithLogLogLimits(double age, double survival, double greenwoodSum, double z)
    {
        if (survival <= 0)
            return new CurvePoint(age, Value: 0, Lower: 0, Upper: 0);

        double relativeError = Math.Sqrt(greenwoodSum);
        double power = Math.Exp(z * relativeError / -Math.Log(survival));
        double lower = Math.Pow(survival, power);
        double upper = Math.Pow(survival, 1 / power);
        return new CurvePoint(age, survival, lower, upper, survival * relativeError);
    }
}
