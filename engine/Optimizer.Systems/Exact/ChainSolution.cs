using Optimizer.Systems.Markov;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Exact;

/// <summary>Availability and reliability from a chain whose states are each up or down.</summary>
internal static class ChainSolution
{
    public static AvailabilityResult Availability(MarkovChain chain, bool[] isUp, double[] times, string name)
    {
        var transient = new Transient(chain);
        double[] steady = chain.Steady();
        double[] chances = chain.Start;
        double reached = 0;
        var (point, mean) = Quadrature.Curves(AdvanceTo, times);
        return new AvailabilityResult(AvailabilityMethod.Chain, point, mean)
        {
            Steady = ChanceOfUp(steady, isUp),
            States = steady,
            Blocks = [RatesOf(name, chain, steady, isUp)],
        };

        // The times ascend, so each call can go on from where the last one ended.
        double AdvanceTo(double time)
        {
            chances = transient.Advance(chances, time - reached, steady);
            reached = time;
            return ChanceOfUp(chances, isUp);
        }
    }

    public static BlockRates RatesOf(string name, MarkovChain chain, double[] steady, bool[] isUp)
    {
        double up = ChanceOfUp(steady, isUp);
        double down = ChanceOfDown(steady, isUp);
        double frequency = chain.FailureFrequency(steady, isUp);
        return new BlockRates(name, up, FailureRate: frequency / up, RepairRate: frequency / down);
    }

    /// <summary>Of the time until a down state is first entered.</summary>
    public static ReliabilityResult Reliability(MarkovChain chain, bool[] isUp, double[] times)
    {
        var absorbing = new MarkovChain(chain.States, Array.FindAll(chain.Transitions, each => isUp[each.From]));
        var transient = new Transient(absorbing);
        return new ReliabilityResult(
            AtMission: Survival(times[^1]),
            Curve: Array.ConvertAll(times, Survival),
            MeanLife: MeanLife(absorbing, isUp),
            MedianLife: Quadrature.Median(Survival, times[^1])
        );

        double Survival(double time) => ChanceOfUp(transient.Advance(chain.Start, time), isUp);
    }

    /// <summary>
    /// Sent back to the start from every down state at rate 1, the chain is up for one mean life per unit of time down.
    /// </summary>
    private static double? MeanLife(MarkovChain absorbing, bool[] isUp)
    {
        List<Transition> transitions = [.. absorbing.Transitions];
        for (int state = 1; state < absorbing.States; state++)
        {
            if (!isUp[state])
                transitions.Add(new Transition(state, To: 0, Rate: 1));
        }

        double[] steady = new MarkovChain(absorbing.States, [.. transitions]).Steady();
        double mean = ChanceOfUp(steady, isUp) / ChanceOfDown(steady, isUp);
        return double.IsFinite(mean) ? mean : null;
    }

    private static double ChanceOfUp(double[] chances, bool[] isUp) =>
        Math.Min(1, chances.Where((_, state) => isUp[state]).Sum());

    private static double ChanceOfDown(double[] chances, bool[] isUp) =>
        chances.Where((_, state) => !isUp[state]).Sum();
}
