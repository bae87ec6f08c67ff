using Optimizer.Core.Policies;

namespace Optimizer.Core.Simulation;

/// <summary>
/// One policy's totals in independent groups of blocks. Group g follows draw g modulo the number of draws. A figure is
/// computed for each draw and then averaged, and its error comes from leaving out one group at a time (the jackknife).
/// </summary>
internal sealed class GroupedTotals(Scenario scenario, Policy policy, int groups)
{
    private readonly int _draws = scenario.Draws;

    public Policy Policy => policy;

    public CycleTotals[] Groups { get; } = new CycleTotals[groups];

    /// <summary>Under each draw. Valid after <see cref="Summarise"/>.</summary>
    public double[] CostRates { get; } = new double[scenario.Draws];

    public Evaluation Summarise()
    {
        double[][] values = new double[_draws][];
        double[] mean = new double[Figure.All.Length],
            parts = new double[EvaluationDetail.Parts],
            planned = [0];
        for (int draw = 0; draw < _draws; draw++)
        {
            var totals = TotalsOf(draw);
            var detail = Figures.DetailOf(scenario, totals);
            Figures.AddToMean(mean, values[draw] = Figures.Of(scenario, policy, totals), draw);
            Figures.AddToMean(parts, detail.CostParts, draw);
            Figures.AddToMean(planned, [detail.PlannedShare], draw);
            CostRates[draw] = values[draw][Figure.CostRate.Index];
        }

        return new Evaluation(policy, mean, Errors(null), new EvaluationDetail(planned[0], parts, []))
        {
            Spread = scenario.HasPosterior ? Spread.Of(values, scenario.Limits) : null,
        };
    }

    /// <summary>The standard errors of its figures, or of their differences from another policy's on the same random numbers.</summary>
    public double[] Errors(GroupedTotals? less)
    {
        double[] errors = new double[Figure.All.Length];
        Span<double> shifts = stackalloc double[groups * errors.Length];
        AddShifts(shifts, 1);
        less?.AddShifts(shifts, -1);
        double groupsPerDraw = groups / _draws;
        for (int figure = 0; figure < errors.Length; figure++)
        {
            double squares = 0;
            for (int i = figure; i < shifts.Length; i += errors.Length)
                squares += shifts[i] * shifts[i];
            errors[figure] = Math.Sqrt(squares * (groupsPerDraw - 1) / groupsPerDraw) / _draws;
        }

        return errors;
    }

    private CycleTotals TotalsOf(int draw)
    {
        CycleTotals sum = default;
        for (int group = draw; group < groups; group += _draws)
            sum.Add(Groups[group]);
        return sum;
    }

    /// <summary>For each group in turn, how every figure of its draw moves when it is left out.</summary>
    private void AddShifts(Span<double> shifts, double sign)
    {
        Span<double> whole = stackalloc double[Figure.All.Length],
            values = stackalloc double[whole.Length];
        for (int draw = 0; draw < _draws; draw++)
        {
            var all = TotalsOf(draw);
            Figures.Compute(scenario, policy, all, whole);
            for (int group = draw; group < groups; group += _draws)
            {
                var rest = all;
                rest.Add(Groups[group], -1);
                Figures.Compute(scenario, policy, rest, values);
                for (int figure = 0; figure < whole.Length; figure++)
                    shifts[(group * whole.Length) + figure] += sign * (values[figure] - whole[figure]);
            }
        }
    }
}
