using System.Xml.Linq;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Files.Systems;

/// <summary>
/// Translates a fault tree in the Open-PSA Model Exchange Format into the nodes of our own system file, lines included.
/// One reader then validates both. Whatever it cannot translate is refused by name.
/// </summary>
internal sealed class OpenPsaReader
{
    private readonly string _source;
    private readonly Problems _problems;
    private readonly OpenPsaElements _elements;
    private readonly OpenPsaEvents _events;
    private readonly List<Entry> _components = [];
    private readonly List<Entry> _gates = [];
    private readonly List<XElement> _eventDefinitions = [];
    private readonly Dictionary<string, Place> _names = [];
    private string? _title;

    public OpenPsaReader(string source, Problems problems)
    {
        _source = source;
        _problems = problems;
        _elements = new OpenPsaElements(source, problems);
        _events = new OpenPsaEvents(_elements);
    }

    public Node Read(string text)
    {
        var root = XmlFile.Parse(text, _source);
        var place = _elements.PlaceOf(root);
        if (root.Name.LocalName != "opsa-mef")
        {
            string message = $"this is not an Open-PSA model: it starts with <{root.Name.LocalName}>, not <opsa-mef>";
            throw new InputException(place, message);
        }

        // An event may use a parameter that is defined after it, so events are translated last.
        ReadDefinitions(root);
        foreach (var definition in _eventDefinitions)
            Define(_components, definition, _events.Translate(definition));
        _problems.ThrowIfAny();

        List<Entry> entries = [];
        if (_title is not null)
            entries.Add(new Entry("name", place, new Scalar(place, _title)));
        entries.Add(new Entry("components", place, new Mapping(place, _components)));
        entries.Add(new Entry("gates", place, new Mapping(place, _gates)));
        return new Mapping(place, entries);
    }

    private void ReadDefinitions(XElement container)
    {
        foreach (var element in OpenPsaElements.Children(container))
        {
            if (element.Attribute("role")?.Value == "private")
                _elements.Refuse(element, "with role=\"private\"");

            switch (element.Name.LocalName)
            {
                case "define-fault-tree" or "model-data":
                    _title ??= element.Attribute("name")?.Value;
                    ReadDefinitions(element);
                    break;
                case "define-gate":
                    var formula = _elements.Content(element);
                    Define(_gates, element, formula is null ? null : Formula(formula));
                    break;
                case "define-basic-event" or "define-house-event":
                    _eventDefinitions.Add(element);
                    break;
                case "define-parameter":
                    _events.DefineParameter(element);
                    break;
                default:
                    _elements.Refuse(element);
                    break;
            }
        }
    }

    /// <param name="value">Null if it could not be translated.</param>
    private void Define(List<Entry> entries, XElement definition, Node? value)
    {
        string name = _elements.Attribute(definition, "name");
        if (_names.TryGetValue(name, out var first))
        {
            string message = $"the name {Spelling.Quote(name)} is repeated; it is also defined on line {first.Line}";
            _elements.Report(definition, message);
            return;
        }

        var place = _elements.PlaceOf(definition);
        _names.Add(name, place);
        if (value is not null)
            entries.Add(new Entry(name, place, value));
    }

    private Node? Formula(XElement element)
    {
        string kind = element.Name.LocalName;
        switch (kind)
        {
            case "gate" or "basic-event" or "house-event" or "event" when !element.HasElements:
                return _elements.AttributeNode(element, "name");
            case "and" or "or" or "xor" or "not":
                return Gate(kind, Inputs(element));
            case "nand":
                return Gate("not", Gate("and", Inputs(element)));
            case "nor":
                return Gate("not", Gate("or", Inputs(element)));
            case "atleast":
                var least = _elements.AttributeNode(element, "min");
                return _elements.MappingAt(element, ("at_least", least), ("of", Inputs(element)));
            default:
                _elements.Refuse(element);
                return null;
        }

        Mapping Gate(string key, Node inputs) => _elements.MappingAt(element, (key, inputs));
    }

    private Sequence Inputs(XElement gate)
    {
        List<Node> inputs = [];
        foreach (var child in gate.Elements())
        {
            if (Formula(child) is { } input)
                inputs.Add(input);
        }

        return new Sequence(_elements.PlaceOf(gate), [.. inputs]);
    }
}
