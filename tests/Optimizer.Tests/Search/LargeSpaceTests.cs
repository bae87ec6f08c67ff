using Optimizer.Core.Execution;
using Optimizer.Core.Policies;
using Optimizer.Core.Search;
using Optimizer.Core.Simulation;
using Xunit.Abstractions;

namespace Optimizer.Tests.Search;

public class LargeSpaceTests(ITestOutputHelper output)
{
    [Fact]
    public void A_twentieth_of_the_gearboxs_policies_comes_close_to_its_exhaustive_front()
    {
        var scenario = Cases.Shipped("gearbox");
        var pipeline = new Pipeline(new Workers());
        var (space, sample) = (new AdmissibleSpace(scenario, default), new SearchSample(scenario, pipeline));
        var all = Search(space.Count, archive => ExhaustiveSearch.Run(space, archive))
            .Where(each => each.Violation == 0)
            .ToDictionary(each => each.Policy, each => each.Scores);
        var score = new FrontScore(all.Values);
        int budget = (int)space.Count / 20;

        double[] guided =
        [
            .. Enumerable
                .Range(1, 10)
                .Select(seed =>
                    Epsilon(archive =>
                        Nsga2.Run(space, archive, scenario.Search, RandomStream.For(seed, RandomUse.Breeding))
                    )
                ),
        ];
        double[] blind =
        [
            .. Enumerable.Range(1, 10).Select(seed => Epsilon(archive => archive.Simulate(AtRandom(new Random(seed))))),
        ];

        output.WriteLine(
            $"{space.Count} policies, {all.Count} feasible, {budget} evaluations. NSGA-II: {Listed(guided)}. Random: {Listed(blind)}."
        );
        Assert.InRange(all.Count, 100_000, 200_000);
        Assert.InRange(guided.Count(epsilon => epsilon <= 0.01), 9, 10);
        Assert.True(guided.Max() < blind.Min());

        IReadOnlyList<Candidate> Search(long evaluations, Action<Archive> search)
        {
            var archive = new Archive(scenario, space, sample, pipeline, evaluations);
            search(archive);
            return archive.Candidates;
        }

        double Epsilon(Action<Archive> search)
        {
            var front = Dominance.Front([.. Search(budget, search)]);
            return score.Epsilon(
                Thinning
                    .Thin(front, Thinning.Tolerances(front, scenario.Search.Resolution))
                    .ConvertAll(each => each.Scores)
            );
        }

        long[] AtRandom(Random random) =>
            [
                .. Enumerable
                    .Range(0, 2 * budget)
                    .Select(_ => space[random.NextInt64(space.Count)])
                    .Distinct()
                    .Take(budget),
            ];
        static string Listed(double[] values) => string.Join(' ', values.Order().Select(value => $"{value:F4}"));
    }

    [Fact]
    public void Many_service_intervals_are_searched_at_a_few_in_even_ratios()
    {
        var axis = new Axis(
            DecisionVariable.ServiceInterval,
            [.. Enumerable.Range(1, 1024).Select(value => (double)value), Policy.Never]
        );
        Assert.Equal([1, 4, 16, 64, 256, 1024, Policy.Never], axis.Coarsened(7).Values);
        Assert.Equal(500, axis.Coarsened(500).Values.Distinct().Count());
    }
}
