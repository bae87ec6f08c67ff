using System.Globalization;

namespace Optimizer.Files.Output;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    // Sizes outside this range are written with an exponent.
    private const double SmallestPlain = 1e-4;
    private const double LargestPlain = 1e15;
    private const double NegligibleRelativeMargin = 1e-9;
    private const int MostPercentDecimals = 8;

    /// <summary>For a file or a value that the user typed: ten digits, no grouping.</summary>
    public static string Exact(double value) => Format(value, "G10");

    /// <summary>
    /// For reading: a few significant digits, grouped in thousands, and whole numbers never rounded away.
    /// </summary>
    /// <param name="keepsZeros">Whether to write 305.70 and not 305.7, so that a column lines up.</param>
    public static string Short(double value, int digits, bool keepsZeros = false)
    {
        if (value == 0)
            return "0";
        if (double.IsNaN(value))
            return "n/a";
        if (double.IsInfinity(value))
            return value > 0 ? "infinity" : "-infinity";

        double size = Math.Abs(value);
        if (size is < SmallestPlain or >= LargestPlain)
            return Format(value, "0." + new string('#', digits - 1) + "e0");

        int decimals = Math.Max(0, digits - 1 - (int)OrderOfMagnitude(size));
        char placeholder = keepsZeros ? '0' : '#';
        return Format(value, "#,0." + new string(placeholder, decimals));
    }

    public static string Short(double value) => Short(value, 4);

    /// <summary>Like <see cref="Short(double, int, bool)"/>, but 283,685 becomes 284,000.</summary>
    public static string Rounded(double value, int digits)
    {
        double rounded = double.Parse(Format(value, "G" + digits), CultureInfo.InvariantCulture);
        return Short(rounded, digits);
    }

    /// <summary>"305.4 ± 0.3": the value is cut to the digits that its margin supports.</summary>
    public static string WithMargin(double value, double margin)
    {
        bool hasMargin = margin > NegligibleRelativeMargin * Math.Abs(value);
        if (!hasMargin)
            return Short(value, 5);

        double valueOrder = OrderOfMagnitude(Math.Max(Math.Abs(value), margin));
        double marginOrder = OrderOfMagnitude(margin);
        int supportedDigits = (int)(valueOrder - marginOrder) + 1;
        string shownValue = Short(value, Math.Max(2, supportedDigits), keepsZeros: true);

        // A margin has no exponent unless its value has one.
        bool onlyMarginIsTiny = margin < SmallestPlain && !shownValue.Contains('e', StringComparison.Ordinal);
        string shownMargin = onlyMarginIsTiny ? Fixed(margin, -(int)marginOrder) : Short(margin, 1);
        return $"{shownValue} ± {shownMargin}";
    }

    public static string Fixed(double value, int decimals) =>
        double.IsFinite(value) ? Format(value, "N" + decimals) : "n/a";

    /// <summary>With enough decimals to tell a share near 0 or 1 from that bound.</summary>
    public static string Percent(double share, int decimals = 1)
    {
        if (share is > 0 and < 1)
        {
            double distanceToBound = Math.Min(share, 1 - share);
            while (decimals < MostPercentDecimals && distanceToBound * Math.Pow(10, decimals + 2) < 1)
                decimals++;
        }

        return Format(100 * share, "F" + decimals) + "%";
    }

    /// <summary>"1 spare", "3 spares".</summary>
    public static string Count(double count, string singular, string? plural = null)
    {
        plural ??= singular + "s";
        string noun = count == 1 ? singular : plural;
        return $"{Short(count)} {noun}";
    }

    private static double OrderOfMagnitude(double size) => Math.Floor(Math.Log10(size));

    private static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
