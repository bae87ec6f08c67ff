using Optimizer.Files.Input;

namespace Optimizer.Files.Documents;

/// <summary>A mapping being read. One that the document lacks reads as empty and reports nothing missing.</summary>
internal sealed class Section(DocumentReader reader, string path, Mapping? mapping, Place place)
{
    private readonly List<string> _known = [];
    private readonly List<Missing> _missing = [];
    private bool _allowsOthers;

    public string Path => path;

    public bool IsPresent => mapping is not null;

    public IReadOnlyList<string> KnownKeys => _known;

    public Field this[string key]
    {
        get
        {
            if (!_known.Contains(key))
                _known.Add(key);
            return FieldOf(key, mapping?.Find(key));
        }
    }

    public bool Has(string key) => mapping?.Find(key) is not null;

    /// <param name="meaning">Ends the sentence "`key` is missing: give ...".</param>
    public Field Required(string key, string meaning)
    {
        if (IsPresent && !Has(key))
            _missing.Add(new Missing(key, meaning));
        return this[key];
    }

    /// <summary>The entries of a mapping whose keys are the user's own names.</summary>
    public IEnumerable<(string Name, Field Field)> Named()
    {
        AllowOtherKeys();
        return (mapping?.Entries ?? []).Select(entry => (entry.Key, FieldOf(entry.Key, entry)));
    }

    /// <summary>For a section that cannot be judged further, or whose other keys are not ours to judge.</summary>
    public void AllowOtherKeys() => _allowsOthers = true;

    public void Fail(string message) => reader.Problems.Add(place, path.Length == 0 ? message : $"{path}: {message}");

    public void CheckKeys()
    {
        foreach (var entry in _allowsOthers || reader.AllowsOtherKeys ? [] : mapping?.Entries ?? [])
        {
            if (_known.Contains(entry.Key))
                continue;

            // A misspelt key is one mistake, not an unknown key and a missing one.
            string? meant = Spelling.Nearest(entry.Key, _known);
            _missing.RemoveAll(missing => missing.Key == meant);
            string hint =
                entry is { Key: [>= '0' and <= '9', ..], Value: Scalar { Text: null } }
                    ? "write numbers with a decimal point and no commas"
                : entry.Key.Contains(':') ? "put a space after the colon"
                : Spelling.Hint(entry.Key, _known);
            reader.Problems.Add(
                entry.Place,
                $"unknown key {Spelling.Quote(entry.Key)}{(path.Length == 0 ? "" : $" in `{path}`")}; {hint}"
            );
        }

        foreach (var missing in _missing)
            reader.Problems.Add(place, $"`{PathOf(missing.Key)}` is missing: give {missing.Meaning}");
    }

    private string PathOf(string key) => path.Length == 0 ? key : $"{path}.{key}";

    private Field FieldOf(string key, Entry? entry) =>
        new(reader, PathOf(key), entry?.Value, entry?.Value is Scalar scalar ? scalar.Place : entry?.Place ?? place);

    private sealed record Missing(string Key, string Meaning);
}
