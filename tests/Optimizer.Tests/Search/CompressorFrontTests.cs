using Optimizer.Core.Policies;
using Optimizer.Core.Search;

namespace Optimizer.Tests.Search;

public class CompressorFrontTests
{
    private static readonly Dictionary<string, double[]> Reference = FrontScore.Read(
        Repository.PathOf("tests/reference/compressor-policies.csv")
    );
    private static readonly FrontScore Score = new(Reference.Values);

    [Fact]
    public void The_front_matches_the_reference()
    {
        var result = Cases.Shipped("compressor").Run();
        double[][] truths = [.. result.Front.Select(Truth)];

        Assert.Equal(Reference.Count, result.Evaluations);
        Assert.InRange(Score.Epsilon(truths), 0, 0.005);
        Assert.InRange(Score.Dominated(truths), 0, 0.02 * truths.Length);
        Assert.All(result.Front, evaluation => Near.Relative(Truth(evaluation)[0], evaluation[Figures.CostRate], 0.01));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_third_of_the_evaluations_is_nearly_as_good()
    {
        var results = Enumerable
            .Range(1, 10)
            .Select(seed => Cases.Shipped("compressor", "search.max_evaluations=1500", $"simulation.seed={seed}").Run())
            .ToList();

        Assert.All(results, result => Assert.Equal(1500, result.Evaluations));
        Assert.InRange(results.Count(result => Score.Epsilon([.. result.Front.Select(Truth)]) <= 0.01), 9, 10);
    }

    [Fact]
    public void A_tenth_of_a_fine_space_comes_close_to_its_exhaustive_front()
    {
        var scenario = Cases.Shipped("compressor", "policies.T.step=0.1");

        var all = (scenario with { Search = new(SearchMethod.Exhaustive) })
            .Explore()
            .ToDictionary(each => each.Policy, each => each.Scores);

        var result = scenario.Run();

        Assert.InRange(all.Count, 47_000, 49_000);
        Assert.Equal(5000, result.Evaluations);
        Assert.InRange(new FrontScore(all.Values).Epsilon([.. result.Front.Select(each => all[each.Policy])]), 0, 0.01);
    }

    private static double[] Truth(ReplacementEvaluation each) =>
        Reference[$"{each.Policy.ReplacementAge},{each.Policy.Spares},{each.Policy.FailureLimit}"];
}
