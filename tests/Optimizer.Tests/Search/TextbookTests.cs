using Optimizer.Core.Execution;
using Optimizer.Core.Search;
using Xunit.Abstractions;

namespace Optimizer.Tests.Search;

/// <summary>
/// The search that plans maintenance, with its default settings, on problems that have nothing to do with it.
/// </summary>
public class TextbookTests(ITestOutputHelper output)
{
    private const int Seeds = 5;
    private readonly Pipeline _pipeline = new(new Workers());

    [Fact]
    public async Task The_search_solves_ZDT1()
    {
        // 21⁵ policies. The grid's best points leave the continuous front as much as a step of f1 behind.
        const int Steps = 20;
        var front = Fractions(1000).Select(f1 => new[] { f1, 1 - Math.Sqrt(f1) });
        var onGrid = Fractions(Steps).Select(x => TextbookProblem.Zdt1([x, 0, 0, 0, 0]));
        await AssertSolvedAsync(new TextbookProblem(5, Steps, TextbookProblem.Zdt1, _pipeline), front, onGrid);
    }

    [Fact]
    public async Task The_search_solves_DTLZ2_with_three_objectives()
    {
        // 11⁷ policies, of which 121 lie on the sphere.
        const int Steps = 10;
        var front = Fractions(60).SelectMany(up => Fractions(60).Select(round => OnSphere(up, round)));
        var onGrid = Fractions(Steps).SelectMany(up => Fractions(Steps).Select(round => OnSphere(up, round)));
        await AssertSolvedAsync(new TextbookProblem(7, Steps, TextbookProblem.Dtlz2, _pipeline), front, onGrid);

        static double[] OnSphere(double up, double round) =>
            [
                Math.Cos(up * Math.PI / 2) * Math.Cos(round * Math.PI / 2),
                Math.Cos(up * Math.PI / 2) * Math.Sin(round * Math.PI / 2),
                Math.Sin(up * Math.PI / 2),
            ];
    }

    private static IEnumerable<double> Fractions(int steps) =>
        Enumerable.Range(0, steps + 1).Select(step => step / (double)steps);

    /// <summary>
    /// Every seed must come within 1% of the best that the grid allows, and beat every random search.
    /// </summary>
    private async Task AssertSolvedAsync(
        TextbookProblem problem,
        IEnumerable<double[]> front,
        IEnumerable<double[]> onGrid
    )
    {
        var score = new FrontScore(front);
        var settings = new SearchSettings();
        var search = new FrontSearch(problem, problem, settings, _pipeline);
        var space = new AdmissibleSpace(problem, problem.Space, default);
        List<double> guided = [];
        List<double> blind = [];
        for (int seed = 1; seed <= Seeds; seed++)
        {
            var exploration = await search.ExploreAsync(seed);
            Assert.Equal(settings.MaxEvaluations, exploration.Candidates.Count);
            guided.Add(await EpsilonAsync(exploration.Candidates));

            var random = new Random(seed);
            var points = Enumerable.Range(0, settings.MaxEvaluations).Select(_ => space[random.NextInt64(space.Count)]);
            var evaluator = new Evaluator(problem, space, problem, _pipeline, settings.MaxEvaluations);
            blind.Add(await EpsilonAsync(await evaluator.EvaluateAsync([.. points])));
        }

        double bestPossible = score.Epsilon([.. onGrid]);
        output.WriteLine($"Epsilon: the grid's best {bestPossible:F4}, ours {guided.Min():F4} to {guided.Max():F4}, ");
        output.WriteLine($"random search {blind.Min():F4} to {blind.Max():F4}.");
        Assert.InRange(guided.Max(), bestPossible - 1e-9, bestPossible + 0.01);
        Assert.True(guided.Max() < blind.Min());

        async Task<double> EpsilonAsync(IReadOnlyList<Candidate> candidates)
        {
            var confirmed = await search.ConfirmAsync(candidates);
            return score.Epsilon(confirmed.Policies.ConvertAll(policy => confirmed.Sample[policy].Values));
        }
    }
}
