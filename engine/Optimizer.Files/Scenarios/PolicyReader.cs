using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads one policy. A variable left out takes its only searched value, if it has just one.</summary>
internal static class PolicyReader
{
    /// <summary>Reads a policy that stands alone, outside any file.</summary>
    public static ReplacementPolicy ReadAlone(Node node, Scenario scenario)
    {
        var document = new DocumentReader(node, new Problems());
        var policy = Read(document.Root, scenario);
        document.Finish();
        return policy;
    }

    public static ReplacementPolicy Read(Section section, Scenario scenario)
    {
        var unit = TimeUnit.Of(scenario.TimeUnit);
        var policy = ReplacementPolicy.RunToFailure;
        foreach (var (variable, values) in scenario.Space.Axes)
        {
            var field =
                values.Length == 1 ? section[variable.Symbol] : section.Required(variable.Symbol, Describe(variable));
            double value = AxisReader.ReadValue(field, variable, unit) ?? values[0];
            policy = (ReplacementPolicy)variable.With(policy, value);
        }

        if (scenario.Spares is null && policy.Spares > 0)
            section["y"].Fail("the scenario has no `spares`, so y must be 0");
        return policy;
    }

    private static string Describe(DecisionVariable variable) =>
        variable == Variables.FailureLimit
            ? "the failure at which the unit is replaced, or a number that it never reaches"
            : $"its value ({variable.Label.ToLowerInvariant()})";
}
