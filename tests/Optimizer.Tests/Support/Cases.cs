using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Core.Problems;
using Optimizer.Core.Search;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Tests.Support;

internal static class Cases
{
    public static string SamplePlugins => Repository.OutputOf("tests/Optimizer.SamplePlugins");

    public static ModelCatalogue Catalogue { get; } = new([SamplePlugins]);

    public static Scenario Shipped(string name, params string[] settings) =>
        ScenarioFile
            .Load(
                new ReadingContext(Catalogue, Repository.Scenario(name)) { Fit = RecordedModes.Fit },
                settings.Select(setting => Override.Parse(setting))
            )
            .Scenario;

    public static Scenario Parse(string yaml)
    {
        var problems = new Problems();
        return new ScenarioFile(
            YamlLoader.Load(yaml, "case.yaml", problems),
            new ReadingContext(Catalogue, "case.yaml") { Fit = RecordedModes.Fit },
            [],
            problems
        ).Scenario;
    }

    public static StudyResult Run(this Scenario scenario, bool analyse = false) =>
        Working.Do(pipeline => PolicyStudy.RunAsync(scenario, pipeline, analyse));

    public static IReadOnlyList<Candidate> Explore(this Scenario scenario) =>
        Working
            .Do(pipeline =>
                new FrontSearch(
                    scenario,
                    new SharedPathSimulator(scenario, pipeline),
                    scenario.Search,
                    pipeline
                ).ExploreAsync(scenario.Simulation.Seed)
            )
            .Candidates;

    public static List<ReplacementEvaluation> EvaluateAll(this Scenario scenario, ReplacementPolicy[] policies) =>
        Working.Do(pipeline => PolicyStudy.EvaluateAsync(scenario, policies, pipeline));

    public static ReplacementEvaluation Evaluate(this Scenario scenario, ReplacementPolicy policy) =>
        scenario.EvaluateAll([policy])[0];

    public static ModelSpec Model(string name, params double[] values) => new(Catalogue.Find(name)!, [.. values]);
}
