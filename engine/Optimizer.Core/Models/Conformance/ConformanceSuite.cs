using Optimizer.Contracts;

namespace Optimizer.Core.Models.Conformance;

/// <param name="Fault">What went wrong, with the parameters; null if the check holds or was skipped.</param>
internal sealed record CheckResult(string Check, string? Fault, bool IsSkipped = false);

/// <summary>Checks that a plugin agrees with itself, at several values of each parameter.</summary>
internal static class ConformanceSuite
{
    private const double TypicalLife = 100;

    public static List<CheckResult> Run(LoadedPlugin plugin)
    {
        List<CheckResult> results = [];
        bool isSound = true;
        foreach (var check in plugin.IsRepairProcess ? RepairChecks.All : LifeChecks.All)
        {
            string? fault = isSound ? FirstFault(plugin, check.Run) : null;
            results.Add(new CheckResult(check.Name, fault, IsSkipped: !isSound));
            isSound &= fault is null || !check.IsBasic;
        }

        return results;
    }

    /// <summary>Null if the two agree within a relative tolerance.</summary>
    public static string? Compare(FormattableString what, double actual, double expected, double tolerance) =>
        actual == expected
        || (double.IsFinite(expected) && Math.Abs(actual - expected) <= tolerance * Math.Abs(expected))
            ? null
        : double.IsNaN(expected)
            ? $"{FormattableString.Invariant(what)} cannot be checked, as the model gives NaN for what it should equal"
        : FormattableString.Invariant(
            $"{FormattableString.Invariant(what)} is {actual:G9} and should be {expected:G9}"
        );

    private static string? FirstFault(LoadedPlugin plugin, Func<ModelSpec, IEnumerable<string?>> check)
    {
        ModelSpec? current = null;
        try
        {
            foreach (var spec in Specimens(plugin))
            {
                if (check(current = spec).FirstOrDefault(fault => fault is not null) is { } fault)
                    return $"for {spec}, {fault}";
            }

            return null;
        }
        catch (Exception exception)
        {
            return $"for {current?.ToString() ?? "its starting values"}, it threw {exception.GetType().Name}: {exception.Message}";
        }
    }

    private static IEnumerable<ModelSpec> Specimens(LoadedPlugin plugin)
    {
        ImmutableArray<double> typical = [.. plugin.StartingValues(Math.Log(TypicalLife), 0.7)];
        yield return new ModelSpec(plugin, typical);
        for (int i = 0; i < typical.Length; i++)
        {
            Parameter parameter = plugin.Parameters[i];
            double[] others = [.. parameter.Choices, 0.4 * typical[i], 1.9 * typical[i], -typical[i]];
            foreach (double value in others.Where(parameter.Allows))
                yield return new ModelSpec(plugin, typical.SetItem(i, value));
        }
    }
}

/// <param name="Run">Yields a fault, or null, for each thing it looks at.</param>
/// <param name="IsBasic">The checks after it rest on it, so if it fails they would only echo its fault.</param>
internal sealed record Check(string Name, Func<ModelSpec, IEnumerable<string?>> Run, bool IsBasic = false);
