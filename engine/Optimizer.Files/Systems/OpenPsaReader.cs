using System.Xml;
using System.Xml.Linq;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;

namespace Optimizer.Files.Systems;

/// <summary>
/// Translates a fault tree in the Open-PSA Model Exchange Format into the nodes of our own system file, lines included.
/// One reader then validates both. Whatever it cannot translate is refused by name.
/// </summary>
internal sealed class OpenPsaReader(string source, Problems problems)
{
    private readonly List<Entry> _components = [];
    private readonly List<Entry> _gates = [];
    private readonly List<XElement> _events = [];
    private readonly Dictionary<string, XElement> _parameters = [];
    private readonly Dictionary<string, Place> _names = [];
    private readonly Dictionary<string, Scalar?> _parameterValues = [];
    private string? _title;

    public Node Read(string text)
    {
        var root = XmlFile.Parse(text, source);
        if (root.Name.LocalName != "opsa-mef")
            throw new InputException(
                PlaceOf(root),
                $"this is not an Open-PSA model: it starts with <{root.Name.LocalName}>, not <opsa-mef>"
            );

        ReadDefinitions(root);
        foreach (var definition in _events)
            Define(_components, definition, Content(definition) is { } value ? Event(definition, value) : null);
        problems.ThrowIfAny();

        var place = PlaceOf(root);
        Entry[] name = _title is null ? [] : [new("name", place, new Scalar(place, _title))];
        return new Mapping(
            place,
            [
                .. name,
                new("components", place, new Mapping(place, _components)),
                new("gates", place, new Mapping(place, _gates)),
            ]
        );
    }

    private static IEnumerable<XElement> Children(XElement element) =>
        element.Elements().Where(child => child.Name.LocalName is not ("label" or "attributes"));

    private Place PlaceOf(XElement element) => new(source, ((IXmlLineInfo)element).LineNumber);

    private void ReadDefinitions(XElement container)
    {
        foreach (var element in Children(container))
        {
            if ((string?)element.Attribute("role") == "private")
                Refuse(element, "with role=\"private\" ");
            switch (element.Name.LocalName)
            {
                case "define-fault-tree" or "model-data":
                    _title ??= (string?)element.Attribute("name");
                    ReadDefinitions(element);
                    break;
                case "define-gate":
                    Define(_gates, element, Content(element) is { } formula ? Formula(formula) : null);
                    break;
                case "define-basic-event" or "define-house-event":
                    _events.Add(element);
                    break;
                case "define-parameter":
                    if (!_parameters.TryAdd(Attribute(element, "name"), element))
                        problems.Add(
                            PlaceOf(element),
                            $"the parameter {Spelling.Quote(Attribute(element, "name"))} is defined twice"
                        );
                    break;
                default:
                    Refuse(element);
                    break;
            }
        }
    }

    private void Define(List<Entry> entries, XElement definition, Node? value)
    {
        var (name, place) = (Attribute(definition, "name"), PlaceOf(definition));
        if (!_names.TryAdd(name, place))
            problems.Add(
                place,
                $"the name {Spelling.Quote(name)} is repeated; it is also defined on line {_names[name].Line}"
            );
        else if (value is not null)
            entries.Add(new Entry(name, place, value));
    }

    private Node? Formula(XElement element)
    {
        var (kind, place) = (element.Name.LocalName, PlaceOf(element));
        return kind switch
        {
            "gate" or "basic-event" or "house-event" or "event" when !element.HasElements => new Scalar(
                place,
                Attribute(element, "name")
            ),
            "and" or "or" or "xor" or "not" => Of((kind, Inputs())),
            "nand" or "nor" => Of(("not", Of((kind[1..], Inputs())))),
            "atleast" => Of(("at_least", new Scalar(place, Attribute(element, "min"))), ("of", Inputs())),
            _ => Refuse(element),
        };

        Sequence Inputs() => new(place, [.. element.Elements().Select(Formula).OfType<Node>()]);
        Mapping Of(params (string Key, Node Value)[] entries) =>
            new(place, [.. entries.Select(entry => new Entry(entry.Key, place, entry.Value))]);
    }

    private Node? Event(XElement definition, XElement value)
    {
        var place = PlaceOf(value);
        if (definition.Name.LocalName == "define-house-event")
            return value.Name.LocalName == "constant" && Attribute(value, "value") is "true" or "false"
                ? new Scalar(place, Attribute(value, "value"))
                : Refuse(value, "as a house event's value ");
        if (value.Name.LocalName != "exponential" || value.Elements().ToList() is not [var rate, var time])
            return Number(value) is { } probability
                ? new Mapping(place, [new("probability", place, probability)])
                : null;

        // The element is named as the bundled model is.
        if (time.Name.LocalName == "system-mission-time")
        {
            return Number(rate) is not { } perHour
                ? null
                : new Mapping(
                    place,
                    [
                        new(
                            "failure",
                            place,
                            new Mapping(
                                place,
                                [
                                    new("model", place, new Scalar(place, value.Name.LocalName)),
                                    new("rate", place, perHour),
                                ]
                            )
                        ),
                    ]
                );
        }

        if (
            NumberText.Parse(Number(rate)?.Text) is >= 0 and var each
            && NumberText.Parse(Number(time)?.Text) is >= 0 and var span
        )
            return new Scalar(
                place,
                (-MathNet.Numerics.SpecialFunctions.Expm1(-each * span)).ToString(
                    "R",
                    System.Globalization.CultureInfo.InvariantCulture
                )
            );
        problems.Add(place, "<exponential> needs a rate and a time of 0 or more");
        return null;
    }

    private Scalar? Number(XElement element, bool mayBeParameter = true)
    {
        if (element.Name.LocalName is "float" or "int")
            return new Scalar(PlaceOf(element), Attribute(element, "value"));
        if (element.Name.LocalName != "parameter" || !mayBeParameter)
            return Refuse(element);

        string name = Attribute(element, "name");
        if (!_parameters.TryGetValue(name, out var definition))
            problems.Add(PlaceOf(element), $"the parameter {Spelling.Quote(name)} is not defined");
        else
            return _parameterValues.TryGetValue(name, out var known)
                ? known
                : _parameterValues[name] = ParameterValue(definition);
        return null;
    }

    private Scalar? ParameterValue(XElement definition) =>
        (string?)definition.Attribute("unit")
            is { } unit
                and not ("float" or "int" or "hours" or "hours-1" or "demands")
            ? Refuse(definition, $"with unit={Spelling.Quote(unit)} ")
        : Content(definition) is { } value ? Number(value, mayBeParameter: false)
        : null;

    private XElement? Content(XElement definition)
    {
        var children = Children(definition).ToList();
        if (children.Count != 1)
            problems.Add(
                PlaceOf(definition),
                $"<{definition.Name.LocalName}> must hold one formula or value, and holds {Numbers.Short(children.Count)}"
            );
        return children.Count == 1 ? children[0] : null;
    }

    private string Attribute(XElement element, string name)
    {
        string value = ((string?)element.Attribute(name))?.Trim() ?? "";
        if (value.Length == 0)
            problems.Add(PlaceOf(element), $"<{element.Name.LocalName}> has no `{name}`");
        if (value.Length > YamlLoader.MaxKeyLength)
            throw new InputException(
                PlaceOf(element),
                FormattableString.Invariant(
                    $"`{name}` has more than the limit of {YamlLoader.MaxKeyLength:N0} characters"
                )
            );
        return value;
    }

    private Scalar? Refuse(XElement element, string detail = "")
    {
        problems.Add(
            PlaceOf(element),
            $"the Open-PSA construct <{element.Name.LocalName}> {detail}is not supported here"
        );
        return null;
    }
}
