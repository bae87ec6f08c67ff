using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Markov;

internal readonly record struct Transition(int From, int To, double Rate);

/// <summary>A continuous-time Markov chain that starts in state 0.</summary>
internal sealed record MarkovChain(int States, Transition[] Transitions)
{
    public const int MaxStates = 2048;

    public double[] Start => [1, .. new double[States - 1]];

    /// <summary>
    /// The long-run chance of each state, by the elimination of Grassmann, Taksar and Heyman. It never subtracts, so
    /// tiny chances keep their digits. A vanishing rate back to the start lets it serve chains with dead ends too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Steady()
    {
        double restart =
            1e-60 * Transitions.Where(each => each.Rate > 0).Select(each => each.Rate).DefaultIfEmpty(1).Min();
        double[][] rates = new double[States][];
        for (int state = 0; state < States; state++)
            (rates[state] = new double[States])[0] = restart;
        foreach (var (from, to, rate) in Transitions)
            rates[from][to] += rate;

        double[] leaving = new double[States];
        for (int last = States - 1; last > 0; last--)
        {
            double[] exits = rates[last];
            leaving[last] = exits.Take(last).Sum();
            foreach (double[] row in rates.AsSpan(0, last))
            {
                double share = row[last] / leaving[last];
                for (int to = 0; share > 0 && to < last; to++)
                    row[to] += share * exits[to];
            }
        }

        double[] chances = Start;
        for (int state = 1; state < States; state++)
        {
            for (int from = 0; from < state; from++)
                chances[state] += chances[from] * rates[from][state] / leaving[state];
            double total = 1 + chances[state];
            for (int each = 0; each <= state; each++)
                chances[each] /= total;
        }

        return Array.ConvertAll(chances, chance => chance < 1e-50 ? 0 : chance);
    }

    /// <summary>The long-run rate of passing from an up state to a down one.</summary>
    public double FailureFrequency(double[] steady, Func<int, bool> isUp) =>
        Transitions.Where(each => isUp(each.From) && !isUp(each.To)).Sum(each => steady[each.From] * each.Rate);
}
