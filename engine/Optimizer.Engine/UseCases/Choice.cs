using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Results;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine.UseCases;

/// <summary>Chooses again from a saved front, without simulating.</summary>
internal static class Choice
{
    public static RunRecord Again(
        Node saved,
        ReadingContext context,
        IEnumerable<Override> overrides,
        Problems problems
    )
    {
        SavedResult.Check(saved, context.Path);
        var original = new ScenarioFile(saved, context, [], problems);
        var result = SavedResult.Read(saved, original.Scenario, problems);

        var file = original;
        foreach (var change in overrides)
        {
            if (change.Key.Split('.')[0] is not ("limits" or "decision" or "name"))
            {
                throw new InputException(
                    change.Value.Place,
                    "only `limits`, `decision` and `name` can change without simulating; use `optimizer run` on this file"
                );
            }

            file = file.With(change);
        }

        var caveats = ChoiceWarnings.Of(original.Scenario, file.Scenario.Limits);
        return new RunRecord(result.ChosenAgain(file.Scenario), [.. original.Warnings.Union(caveats)], []);
    }
}
