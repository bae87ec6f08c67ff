using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads one policy. A variable left out takes its only searched value, if it has just one.</summary>
internal static class PolicyReader
{
    /// <summary>Reads <c>T=18,y=3,m=3</c>.</summary>
    public static ReplacementPolicy Parse(string text, Scenario scenario)
    {
        var document = new DocumentReader(
            OptionText.Pairs(text, new Place($"--policy {text}"), "T=18.5,y=3,m=3"),
            new Problems()
        );
        var policy = Read(document.Root, scenario);
        document.Finish();
        return policy;
    }

    public static ReplacementPolicy Read(Section section, Scenario scenario)
    {
        var policy = ReplacementPolicy.RunToFailure;
        foreach (var (variable, values) in scenario.Space.Axes)
        {
            var field =
                values.Length == 1
                    ? section[variable.Symbol]
                    : section.Required(variable.Symbol, $"its value ({variable.Label.ToLowerInvariant()})");
            policy = (ReplacementPolicy)
                variable.With(
                    policy,
                    AxisReader.ReadValue(field, variable, TimeUnit.Of(scenario.TimeUnit)) ?? values[0]
                );
        }

        if (scenario.Spares is null && policy.Spares > 0)
            section["y"].Fail("the scenario has no `spares`, so y must be 0");
        return policy;
    }
}
