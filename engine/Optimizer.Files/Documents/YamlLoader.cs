using Optimizer.Files.Input;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace Optimizer.Files.Documents;

/// <summary>
/// Builds nodes from YamlDotNet's events. Its own tree would stop at the first repeated key and sets no limit on
/// nesting or aliases.
/// </summary>
internal sealed class YamlLoader
{
    public const int MaxMegabytes = 32;
    public const int MaxDepth = 64;
    public const int MaxAliasedValues = 100_000;
    public const int MaxValues = 2_500_000;
    public const int MaxKeyLength = 1000;
    public const int MaxTextLength = 100_000;
    private const int MaxAliasedCharacters = 10_000_000;
    private readonly Parser _parser;
    private readonly Func<long, Place> _placeOf;
    private readonly Problems _problems;
    private readonly Dictionary<string, Anchored> _anchors = [];
    private long _values;
    private long _aliasedValues;
    private long _characters;
    private long _aliasedCharacters;
    private int _deepest;

    private YamlLoader(string text, Func<long, Place> placeOf, Problems problems) =>
        (_parser, _placeOf, _problems) = (new Parser(new StringReader(text)), placeOf, problems);

    private Place Here => _placeOf(_parser.Current?.Start.Line ?? 1);

    public static Node LoadFile(string path, Problems problems) =>
        Load(InputFile.Decode(InputFile.ReadBytes(path, MaxMegabytes), path, problems), path, problems);

    public static Node Load(string text, string source, Problems problems) =>
        Load(text, line => new Place(source, line), problems);

    /// <summary>Reads a value typed on the command line.</summary>
    public static Node LoadValue(string text, Place place, Problems problems) => Load(text, _ => place, problems);

    private static Node Load(string text, Func<long, Place> placeOf, Problems problems)
    {
        // Text pasted from a page or a word processor brings spaces that YAML does not know.
        var loader = new YamlLoader(text.Replace('\u00A0', ' '), placeOf, problems);
        try
        {
            return loader.ReadDocument();
        }
        catch (Exception exception)
            when (exception is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            var place = exception is YamlException yaml ? placeOf(yaml.Start.Line) : loader.Here;
            string cause =
                exception is YamlException
                    ? exception.Message.TrimEnd('.')
                    : "a bracket, quote or escape is not closed";
            string tabs = text.Contains("\n\t", StringComparison.Ordinal) ? "; indent with spaces, not tabs" : "";
            throw new InputException(place, $"broken YAML: {char.ToLowerInvariant(cause[0])}{cause[1..]}{tabs}");
        }
    }

    private Node ReadDocument()
    {
        _parser.Consume<StreamStart>();
        Node? root = null;
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            var node = Read(0);
            _parser.Consume<DocumentEnd>();
            if (node is not Scalar { Text: null })
                root = root is null
                    ? node
                    : throw new InputException(node.Place, "a second document starts here; keep one to a file");
        }

        return root ?? new Scalar(_placeOf(1), null);
    }

    private Node Read(int depth)
    {
        var place = Here;
        if (_parser.TryConsume<AnchorAlias>(out var alias))
            return Expand(alias.Value.Value, place, depth);

        var start = _parser.Consume<NodeEvent>();
        (long valuesBefore, long charactersBefore, int deepestBefore) = (_values++, _characters, _deepest);
        if (_values > MaxValues)
            throw Exceeded(place, "the file has", MaxValues, "keys and values");
        _deepest = CheckDepth(depth, place);
        Node node = start switch
        {
            YamlScalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new Scalar(place, null),
            YamlScalar scalar => ReadScalar(place, scalar.Value),
            SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (!start.Anchor.IsEmpty)
            _anchors[start.Anchor.Value] = new Anchored(
                node,
                _values - valuesBefore,
                _characters - charactersBefore,
                _deepest - depth
            );
        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private Node Expand(string anchor, Place place, int depth)
    {
        if (!_anchors.TryGetValue(anchor, out var anchored))
            throw new InputException(
                place,
                $"the alias {Spelling.Quote("*" + anchor)} has no complete anchor before it"
            );
        _values += anchored.Values;
        _characters += anchored.Characters;
        if ((_aliasedCharacters += anchored.Characters) > MaxAliasedCharacters)
            throw Exceeded(place, "aliases repeat", MaxAliasedCharacters, "characters");
        _deepest = Math.Max(_deepest, CheckDepth(depth + anchored.Height, place));
        return (_aliasedValues += anchored.Values) <= MaxAliasedValues
            ? anchored.Node
            : throw Exceeded(place, "aliases repeat", MaxAliasedValues, "values");
    }

    private static InputException Exceeded(Place place, string subject, int limit, string what) =>
        new(place, FormattableString.Invariant($"{subject} more than the limit of {limit:N0} {what}"));

    private static int CheckDepth(int depth, Place place) =>
        depth <= MaxDepth
            ? depth
            : throw new InputException(place, $"values are nested deeper than the limit of {MaxDepth}");

    private Scalar ReadScalar(Place place, string text)
    {
        _characters += text.Length;
        return text.Length <= MaxTextLength
            ? new Scalar(place, text)
            : throw Exceeded(place, "a value has", MaxTextLength, "characters");
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        List<Node> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
            items.Add(Read(depth + 1));
        return new Sequence(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        List<Entry> entries = [],
            merged = [];
        Dictionary<string, Place> seen = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            Node key = Read(depth + 1),
                value = Read(depth + 1);
            if (key is not Scalar { Text: { } name })
                _problems.Add(key.Place, "a key must be a word");
            else if (name.Length > MaxKeyLength)
                throw Exceeded(key.Place, "a key has", MaxKeyLength, "characters");
            else if (name == "<<" && value is Mapping inherited)
                merged.AddRange(inherited.Entries);
            else if (seen.TryAdd(name, key.Place))
                entries.Add(new Entry(name, key.Place, value));
            else
                _problems.Add(
                    key.Place,
                    FormattableString.Invariant(
                        $"the key {Spelling.Quote(name)} is repeated; it first appears on line {seen[name].Line}"
                    )
                );
        }

        entries.AddRange(merged.Where(entry => seen.TryAdd(entry.Key, entry.Place)));
        return new Mapping(place, entries);
    }

    private sealed record Anchored(Node Node, long Values, long Characters, int Height);
}
