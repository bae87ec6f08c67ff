namespace Optimizer.Core.Models.Loading;

/// <summary>Checks what a plugin says about itself.</summary>
internal static class Declarations
{
    public const string KeyRule = "must start with a letter and hold only lower-case letters, digits and underscores";

    // Keys that stand beside a model's parameters in a file.
    private static readonly string[] ReservedKeys =
    [
        "model",
        "life",
        "fixed",
        "fit",
        "data",
        "posterior",
        "repair",
        "also",
        "critical",
    ];

    public static string? FaultIn(LoadedPlugin plugin)
    {
        if (!IsKey(plugin.Name))
            return $"the model name `{plugin.Name}` {KeyRule}";

        HashSet<string> keys = [];
        foreach (var parameter in plugin.Parameters)
        {
            foreach (
                string key in parameter.ReciprocalName is { } other ? [parameter.Name, other] : new[] { parameter.Name }
            )
            {
                if (!IsKey(key))
                    return $"the parameter name `{key}` {KeyRule}";
                if (ReservedKeys.Contains(key))
                    return $"the parameter name `{key}` has a meaning of its own in a scenario";
                if (!keys.Add(key))
                    return $"the parameter name `{key}` is declared twice";
            }

            if (!(parameter.Minimum <= parameter.Maximum))
                return $"the range of `{parameter.Name}` is empty";
            if (
                (parameter.Default is { } value && !parameter.Allows(value))
                || (parameter.FitMaximum is { } most && !parameter.Allows(most))
            )
                return $"the Default or FitMaximum of `{parameter.Name}` is outside its range";
        }

        return null;
    }

    public static bool IsKey(string? name) =>
        name is [>= 'a' and <= 'z', ..]
        && name.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_');
}
