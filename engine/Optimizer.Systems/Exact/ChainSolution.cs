using Optimizer.Systems.Markov;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Exact;

/// <summary>Availability and reliability from a chain whose states are each up or down.</summary>
internal static class ChainSolution
{
    public static AvailabilityResult Availability(MarkovChain chain, bool[] isUp, double[] times, string name)
    {
        var transient = new Transient(chain);
        double[] steady = chain.Steady(),
            chances = chain.Start;
        double reached = 0;
        var (point, mean) = Quadrature.Curves(
            time =>
            {
                (chances, reached) = (transient.Advance(chances, time - reached, steady), time);
                return ChanceOf(chances, isUp);
            },
            times
        );
        return new AvailabilityResult(AvailabilityMethod.Chain, point, mean)
        {
            Steady = ChanceOf(steady, isUp),
            States = steady,
            Blocks = [RatesOf(name, chain, steady, isUp)],
        };
    }

    public static BlockRates RatesOf(string name, MarkovChain chain, double[] steady, bool[] isUp)
    {
        double up = ChanceOf(steady, isUp),
            frequency = chain.FailureFrequency(steady, state => isUp[state]);
        return new BlockRates(name, up, frequency / up, frequency / steady.Where((_, state) => !isUp[state]).Sum());
    }

    /// <summary>Of the time until a down state is first entered.</summary>
    public static ReliabilityResult Reliability(MarkovChain chain, bool[] isUp, double[] times)
    {
        var transient = new Transient(
            chain with
            {
                Transitions = Array.FindAll(chain.Transitions, each => isUp[each.From]),
            }
        );
        double Survival(double time) => ChanceOf(transient.Advance(chain.Start, time), isUp);

        // Sent back to the start from every down state at rate 1, the chain is up for one mean life per unit of time down.
        double[] renewed = (
            chain with
            {
                Transitions =
                [
                    .. transient.Chain.Transitions,
                    .. Enumerable
                        .Range(1, chain.States - 1)
                        .Where(state => !isUp[state])
                        .Select(state => new Transition(state, 0, 1)),
                ],
            }
        ).Steady();
        double mean = ChanceOf(renewed, isUp) / renewed.Where((_, state) => !isUp[state]).Sum();
        return new ReliabilityResult(
            Survival(times[^1]),
            Array.ConvertAll(times, Survival),
            double.IsFinite(mean) ? mean : null,
            Quadrature.Median(Survival, times[^1])
        );
    }

    private static double ChanceOf(double[] chances, bool[] isUp) =>
        Math.Min(1, chances.Where((_, state) => isUp[state]).Sum());
}
