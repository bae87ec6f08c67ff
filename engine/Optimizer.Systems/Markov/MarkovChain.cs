using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Markov;

internal readonly record struct Transition(int From, int To, double Rate);

/// <summary>A continuous-time Markov chain that starts in state 0.</summary>
internal sealed record MarkovChain(int States, Transition[] Transitions)
{
    public const int MaxStates = 2048;

    /// <summary>The rate from every state back to the start, as a share of the chain's slowest rate.</summary>
    private const double RestartShare = 1e-60;

    /// <summary>A chance below this is owed to the restarts alone.</summary>
    private const double NegligibleChance = 1e-50;

    public double[] Start => [1, .. new double[States - 1]];

    /// <summary>
    /// The long-run chance of each state, by the elimination of Grassmann, Taksar and Heyman. Unlike an LU solution it
    /// never subtracts, so tiny chances keep their digits.
    /// </summary>
    public double[] Steady()
    {
        double[][] rates = RatesWithRestarts();
        double[] leaving = Eliminate(rates);
        double[] chances = SubstituteBack(rates, leaving);
        return Array.ConvertAll(chances, chance => chance < NegligibleChance ? 0 : chance);
    }

    /// <summary>The long-run rate of passing from an up state to a down one.</summary>
    public double FailureFrequency(double[] steady, bool[] isUp) =>
        Transitions.Where(each => isUp[each.From] && !isUp[each.To]).Sum(each => steady[each.From] * each.Rate);

    /// <summary>A vanishing rate back to the start lets the elimination serve chains with dead ends too.</summary>
    private double[][] RatesWithRestarts()
    {
        double slowest = Transitions.Select(each => each.Rate).Where(rate => rate > 0).DefaultIfEmpty(1).Min();
        double[][] rates = new double[States][];
        for (int state = 0; state < States; state++)
        {
            rates[state] = new double[States];
            rates[state][0] = RestartShare * slowest;
        }

        foreach (var (from, to, rate) in Transitions)
            rates[from][to] += rate;
        return rates;
    }

    /// <summary>Removes the states from the last down, passing the rates into each on to where it leads.</summary>
    /// <returns>The rate at which each state leaves for the states before it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Eliminate(double[][] rates)
    {
        double[] leaving = new double[States];
        for (int last = States - 1; last > 0; last--)
        {
            double[] exits = rates[last];
            leaving[last] = exits.Take(last).Sum();
            foreach (double[] row in rates.AsSpan(0, last))
            {
                double share = row[last] / leaving[last];
                if (share > 0)
                {
                    for (int to = 0; to < last; to++)
                        row[to] += share * exits[to];
                }
            }
        }

        return leaving;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] SubstituteBack(double[][] rates, double[] leaving)
    {
        double[] chances = Start;
        for (int state = 1; state < States; state++)
        {
            for (int from = 0; from < state; from++)
                chances[state] += chances[from] * rates[from][state] / leaving[state];

            // Scaling to a sum of 1 after every state keeps the chances from overflowing.
            double total = 1 + chances[state];
            for (int each = 0; each <= state; each++)
                chances[each] /= total;
        }

        return chances;
    }
}
