using Optimizer.Core.Problems;
using Optimizer.Files.Documents;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads the values of a decision variable: one value, a range, or a list of either.</summary>
internal static class AxisReader
{
    public static double[]? ReadAxis(Field field, DecisionVariable variable, TimeUnit unit)
    {
        List<double> values = [];
        foreach (var item in field.Items())
        {
            if (item.Node is Mapping && variable.Kind != VariableKind.Choice)
                values.AddRange(ReadRange(item, variable, unit));
            else if (ReadValue(item, variable, unit) is { } value)
                values.Add(value);
            if (values.Count > Axis.MaxLength)
            {
                field.Fail(
                    FormattableString.Invariant($"more than the limit of {Axis.MaxLength:N0} values; take larger steps")
                );
                return null;
            }
        }

        return values.Count == 0 ? null : Axis.Ascending(values.ToArray());
    }

    public static double? ReadValue(Field field, DecisionVariable variable, TimeUnit unit) =>
        variable.Kind == VariableKind.Choice
            ? (field.Word(variable.Choices) is { } name ? Array.IndexOf(variable.Choices, name) : null)
        : variable.Kind == VariableKind.Time
        && field.Node is Scalar { Text: { } text }
        && text.Equals("never", StringComparison.OrdinalIgnoreCase)
            ? Policy.Never
        : ReadNumber(field, variable, unit);

    /// <summary>The values of a range, stopping just past the limit on their number.</summary>
    public static List<double> Expand(double from, double to, double step)
    {
        List<double> values = [];
        for (int i = 0; i <= ((to - from) / step) + 1e-9 && i <= Axis.MaxLength; i++)
            values.Add(NumberText.Tidy(from + (i * step)));
        return values;
    }

    private static double? ReadNumber(Field field, DecisionVariable variable, TimeUnit unit) =>
        variable.Kind == VariableKind.Time
            ? unit.ReadTime(field, NumberRange.Positive)
            : field.Integer(variable.Least, variable.Most);

    private static List<double> ReadRange(Field field, DecisionVariable variable, TimeUnit unit)
    {
        var range = field.Section();
        bool isTime = variable.Kind == VariableKind.Time;
        double? from = ReadNumber(range["from"], variable, unit),
            to = ReadNumber(range.Required("to", "the last value"), variable, unit);
        double? step = isTime
            ? unit.ReadTime(range["step"], NumberRange.Positive)
            : range["step"].Integer(1, variable.Most);
        if (to is null)
            return [];

        // A power of ten that gives 40 to 400 values.
        double span = to.Value - (from ?? 0);
        step ??= isTime && span > 0 ? Math.Pow(10, Math.Floor(Math.Log10(span / 40))) : 1;
        from ??= isTime ? step : variable.Least;
        if (from <= to)
            return Expand(from.Value, to.Value, step.Value);
        range.Fail(FormattableString.Invariant($"the range is empty: it runs from {from} to {to}"));
        return [];
    }
}
