using System.Xml;
using System.Xml.Linq;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using static System.FormattableString;

namespace Optimizer.Files.Systems;

/// <summary>Takes the parts out of Open-PSA elements, and reports what is wrong with one at its line.</summary>
internal sealed class OpenPsaElements(string source, Problems problems)
{
    /// <summary>The children that mean something to the model.</summary>
    public static IEnumerable<XElement> Children(XElement element) =>
        element.Elements().Where(child => child.Name.LocalName is not ("label" or "attributes"));

    public Place PlaceOf(XElement element) => new(source, ((IXmlLineInfo)element).LineNumber);

    /// <summary>The one formula or value in a definition; null if there are none or several.</summary>
    public XElement? Content(XElement definition)
    {
        var children = Children(definition).ToList();
        if (children.Count == 1)
            return children[0];

        string count = Numbers.Short(children.Count);
        Report(definition, $"<{definition.Name.LocalName}> must hold one formula or value, and holds {count}");
        return null;
    }

    /// <summary>An attribute that is required; empty if it is missing.</summary>
    public string Attribute(XElement element, string name)
    {
        string value = element.Attribute(name)?.Value.Trim() ?? "";
        if (value.Length == 0)
            Report(element, $"<{element.Name.LocalName}> has no `{name}`");
        if (value.Length > YamlLoader.MaxKeyLength)
        {
            string message = Invariant($"`{name}` has more than the limit of {YamlLoader.MaxKeyLength:N0} characters");
            throw new InputException(PlaceOf(element), message);
        }

        return value;
    }

    /// <summary>The same, as a node.</summary>
    public Scalar AttributeNode(XElement element, string name) => new(PlaceOf(element), Attribute(element, name));

    /// <summary>Keys and values that all stand at an element's line.</summary>
    public Mapping MappingAt(XElement element, params (string Key, Node Value)[] entries)
    {
        var place = PlaceOf(element);
        return new Mapping(place, [.. entries.Select(entry => new Entry(entry.Key, place, entry.Value))]);
    }

    public void Report(XElement element, string message) => problems.Add(PlaceOf(element), message);

    /// <param name="use">What about this use of the element is unsupported, if not the element itself.</param>
    public void Refuse(XElement element, string? use = null)
    {
        string construct = use is null ? $"<{element.Name.LocalName}>" : $"<{element.Name.LocalName}> {use}";
        Report(element, $"the Open-PSA construct {construct} is not supported here");
    }
}
