using System.Globalization;

namespace Optimizer.Files.Documents;

/// <summary>Numbers as a scenario or an option spells them: with a decimal point, whatever the locale.</summary>
internal static class NumberText
{
    public static double? Parse(ReadOnlySpan<char> text, bool allowsPercent = false) =>
        allowsPercent && text is [.. var percent, '%'] ? Tidy(Parse(percent) / 100)
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
        : null;

    /// <summary>Drops the noise that arithmetic leaves in the last digits, so that 0.1 + 0.2 is the 0.3 a user would type.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Tidy(double? value) => value is null ? null : Tidy(value.Value);
}
