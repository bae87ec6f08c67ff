using Optimizer.Core;
using Optimizer.Core.Decision;
using Optimizer.Core.Models.Loading;
using Optimizer.Core.Policies;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;

namespace Optimizer.Files.Results;

/// <summary>A <c>result.json</c> read back, to choose from its front again.</summary>
internal sealed class SavedResult
{
    private readonly ScenarioFile _file;

    public SavedResult(Node node, string path, ModelCatalogue catalogue, Problems problems)
    {
        if (node is not Mapping mapping || mapping.Find("front") is null || mapping.Find("scenario") is null)
            throw new InputException(
                new Place(path),
                "this is not the result.json of a run; `optimizer run` writes one"
            );
        SavedFormat.Check(mapping);
        _file = new ScenarioFile(node, new ReadingContext(catalogue, path), [], problems);

        var document = new DocumentReader(node, problems) { AllowsOtherKeys = true };
        var (root, scenario) = (document.Root, _file.Scenario);
        var details = new Dictionary<Policy, EvaluationDetail>();
        root.SavedList("details", each => details[PolicyReader.Read(each, scenario)] = AnalysisFormat.ReadDetail(each));
        List<Evaluation> front = root.SavedList("front", ReadEvaluation),
            rivals = root.SavedList("rivals", ReadEvaluation);
        var result = new StudyResult(
            scenario,
            root.Saved("evaluations").Integer(0, int.MaxValue) ?? 0,
            root.Saved("complete").Flag() ?? false
        )
        {
            Analysis = AnalysisFormat.Read(root["analysis"].Section()),
        };
        document.Finish();

        var judged = front.Concat(rivals).DistinctBy(each => each.Policy).ToDictionary(each => each.Policy);
        if (front.Count == 0)
            throw new InputException(
                document.PlaceOf("front"),
                "the front is empty: that run found no feasible policy"
            );
        if (
            Baseline
                .WithRivals(scenario, front.Select(each => each.Policy))
                .Find(policy => judged.GetValueOrDefault(policy)?.Detail is null) is
            { } absent
        )
            throw new InputException(
                document.PlaceOf("details"),
                $"the figures of {PolicyWords.Symbols(scenario.Space, absent)} are missing; run the scenario again"
            );
        Result = result.Advised(front, judged);

        Evaluation ReadEvaluation(Section section)
        {
            var policy = PolicyReader.Read(section, scenario);
            return new Evaluation(
                policy,
                [.. Figure.All.Select(figure => section.SavedNumber(figure.Key))],
                [
                    .. Figure.All.Select(figure =>
                        figure.IsSimulated ? section.SavedNumber(FrontTable.ErrorKey(figure)) : 0
                    ),
                ],
                details.GetValueOrDefault(policy)
            )
            {
                Spread = scenario.HasPosterior ? FrontTable.ReadSpread(section) : null,
            };
        }
    }

    public StudyResult Result { get; }

    public static SavedResult Load(string path, ModelCatalogue catalogue)
    {
        var problems = new Problems();
        return new SavedResult(YamlLoader.LoadFile(path, problems), path, catalogue, problems);
    }

    public (StudyResult Result, IReadOnlyList<string> Warnings) ChooseAgain(IEnumerable<Override> overrides)
    {
        var file = _file;
        foreach (var change in overrides)
        {
            file = change.Key.Split('.')[0] is "limits" or "decision" or "name"
                ? file.With(change)
                : throw new InputException(
                    change.Value.Place,
                    "only `limits`, `decision` and `name` can change without simulating; use `optimizer run` on this file"
                );
        }

        string[] stale =
            file.Scenario.HasPosterior && file.Scenario.Limits != Result.Scenario.Limits
                ? ["`availability_chance` and `regret` are still those of the saved limits"]
                : [];
        return (
            Result.ChosenAgain(file.Scenario),
            [.. _file.Warnings.Union(Caveats(Result.Scenario, file.Scenario.Limits)).Union(stale)]
        );
    }

    /// <summary>Where the saved front may lack the policies that the new limits would favour.</summary>
    private static IEnumerable<string> Caveats(Scenario saved, Limits now)
    {
        var before = saved.Limits;
        double oldBudget = before.Budget ?? double.PositiveInfinity,
            newBudget = now.Budget ?? double.PositiveInfinity;
        double oldLeast = before.MinAvailability ?? 0,
            newLeast = now.MinAvailability ?? 0;
        return new[]
        {
            (
                Limit.Budget,
                newBudget > oldBudget || (newBudget < oldBudget && !saved.Objectives.Contains(Figure.Investment))
            ),
            (
                Limit.MinAvailability,
                newLeast < oldLeast || (newLeast > oldLeast && !saved.Objectives.Contains(Figure.Availability))
            ),
            (Limit.CoverPlanned, now.CoverPlanned != before.CoverPlanned),
        }
            .Where(each => each.Item2)
            .Select(each =>
                $"limits.{Json.Key(each.Item1)}: the saved front was not searched for this limit and may lack better policies; `optimizer run` on the original scenario would find them"
            );
    }
}
