using System.CommandLine;
using Optimizer.Engine.Requests;

namespace Optimizer.Cli.Commands;

/// <summary>An option that stands for a key of a file, so that one reader validates both.</summary>
internal sealed record KeyOption(Option Option, Func<Invocation, IEnumerable<Setting>> Settings)
{
    public static KeyOption Value(string name, string helpName, string key, string description)
    {
        var option = Repeatable(name, helpName, description);
        return new KeyOption(option, call => call.AllTyped(option).Select(value => Setting.OfText(key, value)));
    }

    /// <summary>Repeatable, and each use may hold several values with commas between them.</summary>
    public static KeyOption List(string name, string helpName, string key, string description)
    {
        var option = Repeatable(name, helpName, description);
        return new KeyOption(option, Read);

        IEnumerable<Setting> Read(Invocation call)
        {
            if (call.Arguments.GetValue(option) is not { Length: > 0 } uses)
                return [];
            return [Setting.OfList(key, Invocation.Typed(option, string.Join(',', uses)))];
        }
    }

    /// <summary>Repeatable, each use giving NAME=VALUE. The uses keep their order.</summary>
    /// <param name="hasLists">Whether each value is a list with commas in it.</param>
    public static KeyOption Pairs(string name, string helpName, string key, string description, bool hasLists = false)
    {
        var option = Repeatable(name, helpName, description);
        return new KeyOption(option, Read);

        IEnumerable<Setting> Read(Invocation call)
        {
            HashSet<string> names = [];
            List<Setting> members = [];
            foreach (var use in call.AllTyped(option))
            {
                string[] parts = use.Text.Split('=', 2, StringSplitOptions.TrimEntries);
                if (parts.Length != 2 || names.Contains(parts[0]))
                    throw use.Refusal($"write {helpName}, and each name once");

                var value = use with { Text = parts[1] };
                names.Add(parts[0]);
                members.Add(hasLists ? Setting.OfList(parts[0], value) : Setting.OfText(parts[0], value));
            }

            return members.Count == 0 ? [] : [Setting.OfSection(key, members)];
        }
    }

    public static KeyOption Flag(string name, string key, string description)
    {
        var option = new Option<bool>(name) { Description = description };
        return new KeyOption(option, call =>
            call.Has(option) ? [Setting.OfText(key, new TypedText("true", name))] : []
        );
    }

    /// <summary>The options that settle how a table is written.</summary>
    /// <param name="prefix">Of their keys.</param>
    public static KeyOption[] OfTableFormat(string prefix) =>
        [
            Value("--sheet", "NAME", prefix + "sheet", "The sheet of a workbook"),
            Value("--encoding", "NAME", prefix + "encoding", "A table's encoding, as in windows-1250"),
            Value("--separator", "MARK", prefix + "separator", "The mark between a table's cells"),
            Value("--decimal", "point|comma", prefix + "decimal", "A table's decimal mark"),
        ];

    private static Option<string[]> Repeatable(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };
}
