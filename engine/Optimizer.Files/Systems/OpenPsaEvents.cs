using System.Globalization;
using System.Xml.Linq;
using MathNet.Numerics;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Files.Systems;

/// <summary>
/// Translates Open-PSA's basic and house events into components, with the parameters that they refer to. A null result
/// means that a problem has been reported.
/// </summary>
internal sealed class OpenPsaEvents(OpenPsaElements elements)
{
    private readonly Dictionary<string, XElement> _parameters = [];
    private readonly Dictionary<string, Scalar?> _parameterValues = [];

    public void DefineParameter(XElement definition)
    {
        string name = elements.Attribute(definition, "name");
        if (!_parameters.TryAdd(name, definition))
            elements.Report(definition, $"the parameter {Spelling.Quote(name)} is defined twice");
    }

    public Node? Translate(XElement definition)
    {
        if (elements.Content(definition) is not { } value)
            return null;
        if (definition.Name.LocalName == "define-house-event")
            return HouseEvent(value);

        if (value.Name.LocalName == "exponential" && value.Elements().ToList() is [var rate, var time])
        {
            bool isOverMission = time.Name.LocalName == "system-mission-time";
            return isOverMission ? FailureModel(value, rate) : ProbabilityBy(value, rate, time);
        }

        return Number(value) is { } probability ? elements.MappingAt(value, ("probability", probability)) : null;
    }

    private Scalar? HouseEvent(XElement value)
    {
        if (value.Name.LocalName == "constant" && elements.Attribute(value, "value") is "true" or "false")
            return elements.AttributeNode(value, "value");

        elements.Refuse(value, "as a house event's value");
        return null;
    }

    private Mapping? FailureModel(XElement exponential, XElement rate)
    {
        if (Number(rate) is not { } perHour)
            return null;

        // The element is named as the bundled model is.
        var model = new Scalar(elements.PlaceOf(exponential), exponential.Name.LocalName);
        var failure = elements.MappingAt(exponential, ("model", model), ("rate", perHour));
        return elements.MappingAt(exponential, ("failure", failure));
    }

    private Scalar? ProbabilityBy(XElement exponential, XElement rate, XElement time)
    {
        if (NonNegative(rate) is { } perHour && NonNegative(time) is { } hours)
        {
            double probability = -SpecialFunctions.Expm1(-perHour * hours);
            return new Scalar(elements.PlaceOf(exponential), probability.ToString("R", CultureInfo.InvariantCulture));
        }

        elements.Report(exponential, "<exponential> needs a rate and a time of 0 or more");
        return null;
    }

    private double? NonNegative(XElement element)
    {
        double? number = NumberText.Parse(Number(element)?.Text);
        return number >= 0 ? number : null;
    }

    private Scalar? Number(XElement element) =>
        element.Name.LocalName == "parameter" ? Parameter(element) : Literal(element);

    private Scalar? Literal(XElement element)
    {
        if (element.Name.LocalName is "float" or "int")
            return elements.AttributeNode(element, "value");

        elements.Refuse(element);
        return null;
    }

    private Scalar? Parameter(XElement reference)
    {
        string name = elements.Attribute(reference, "name");
        if (!_parameters.TryGetValue(name, out var definition))
        {
            elements.Report(reference, $"the parameter {Spelling.Quote(name)} is not defined");
            return null;
        }

        // A parameter is read once, so that a mistake in it is reported once.
        if (!_parameterValues.TryGetValue(name, out var value))
        {
            value = ParameterValue(definition);
            _parameterValues[name] = value;
        }

        return value;
    }

    private Scalar? ParameterValue(XElement definition)
    {
        string? unit = definition.Attribute("unit")?.Value;
        if (unit is null or "float" or "int" or "hours" or "hours-1" or "demands")
            return elements.Content(definition) is { } value ? Literal(value) : null;

        elements.Refuse(definition, $"with unit={Spelling.Quote(unit)}");
        return null;
    }
}
