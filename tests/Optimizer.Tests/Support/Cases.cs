using Optimizer.Core;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Core.Policies;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;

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

    public static StudyResult Run(this Scenario scenario) => PolicyStudy.Run(scenario, new Pipeline(new Workers()));

    public static Evaluation Evaluate(this Scenario scenario, Policy policy) =>
        PolicyStudy.Evaluate(scenario, [policy], new Pipeline(new Workers()))[0];

    public static ModelSpec Model(string name, params double[] values) => new(Catalogue.Find(name)!, [.. values]);
}
