using System.CommandLine;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Cli.Commands;

/// <summary>An option that stands for a key of a file, so that one reader validates both.</summary>
internal sealed record KeyOption(Option Option, Func<ParseResult, IEnumerable<Override>> Overrides)
{
    public static KeyOption Value(string name, string helpName, string key, string description) =>
        Of(name, helpName, description, texts =>
            texts.Select(text => new Override(key, new Scalar(PlaceOf(name, text), text)))
        );

    /// <summary>Repeatable, and each use may hold several values with commas between them.</summary>
    public static KeyOption List(string name, string helpName, string key, string description) =>
        Of(name, helpName, description, texts =>
            texts.Length == 0
                ? []
                : [new Override(key, OptionText.List(string.Join(',', texts), PlaceOf(name, string.Join(',', texts))))]
        );

    /// <summary>Repeatable, each use giving NAME=VALUE. The uses keep their order.</summary>
    public static KeyOption Pairs(
        string name,
        string helpName,
        string key,
        string description,
        bool hasLists = false
    ) => Of(name, helpName, description, texts =>
        {
            List<Entry> entries = [];
            foreach (string text in texts)
            {
                var place = PlaceOf(name, text);
                if (
                    text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var left, var right]
                    || entries.Exists(entry => entry.Key == left)
                )
                    throw new InputException(place, $"write {helpName}, and each name once");
                entries.Add(
                    new Entry(left, place, hasLists ? OptionText.List(right, place) : new Scalar(place, right))
                );
            }

            return entries.Count == 0 ? [] : [new Override(key, new Mapping(entries[0].Place, entries))];
        });

    public static KeyOption Flag(string name, string key, string description)
    {
        var option = new Option<bool>(name) { Description = description };
        return new(option, arguments =>
            arguments.GetValue(option) ? [new Override(key, new Scalar(new Place(name), "true"))] : []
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

    private static Place PlaceOf(string name, string text) => new($"{name} {text}");

    private static KeyOption Of(
        string name,
        string helpName,
        string description,
        Func<string[], IEnumerable<Override>> read
    )
    {
        var option = new Option<string[]>(name) { HelpName = helpName, Description = description };
        return new(option, arguments => read(arguments.GetValue(option) ?? []));
    }
}
