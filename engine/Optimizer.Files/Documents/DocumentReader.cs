using Optimizer.Core;
using Optimizer.Files.Input;

namespace Optimizer.Files.Documents;

/// <summary>One pass over a document. It remembers which keys were asked for, and so knows which were not.</summary>
internal sealed class DocumentReader
{
    private readonly List<Section> _sections = [];
    private readonly Node _root;
    private int _checkedSections;

    public DocumentReader(Node root, Problems problems)
    {
        _root = root;
        Problems = problems;
        Root = root is Mapping mapping
            ? Open("", mapping, root.Place)
            : throw new InputException(
                root.Place,
                root is Scalar { Text: null } ? "the file is empty" : "the file must consist of `key: value` lines"
            );
    }

    public Problems Problems { get; }

    /// <summary>For a saved file, to which a later release may have added keys.</summary>
    public bool AllowsOtherKeys { get; init; }

    public Section Root { get; }

    public IReadOnlyList<Section> Sections => _sections;

    public Section Open(string path, Mapping? mapping, Place place)
    {
        _sections.Add(new Section(this, path, mapping, place));
        return _sections[^1];
    }

    /// <summary>Reports the unknown and missing keys, then throws if anything at all is wrong.</summary>
    public void Finish()
    {
        for (; _checkedSections < _sections.Count; _checkedSections++)
            _sections[_checkedSections].CheckKeys();
        Problems.ThrowIfAny();
    }

    /// <summary>Runs work on what was read, reporting a limit that it passes as bad input at the key to change.</summary>
    public T WithinLimits<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (LimitExceededException exception)
        {
            throw new InputException(
                PlaceOf(exception.Key),
                exception.Key.Length == 0 ? exception.Message : $"{exception.Key}: {exception.Message}"
            );
        }
    }

    /// <summary>The place of a dotted key, or of as much of it as the document has.</summary>
    public Place PlaceOf(string path)
    {
        var (node, place) = (_root, new Place(_root.Place.Source));
        foreach (string key in path.Split('.'))
        {
            if ((node as Mapping)?.Find(key) is not { } entry)
                break;
            (node, place) = (entry.Value, entry.Value is Scalar ? entry.Value.Place : entry.Place);
        }

        return place;
    }
}
