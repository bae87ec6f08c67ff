using System.Globalization;

namespace Optimizer.Files.Output;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>For a file or a value that the user typed: ten digits, no grouping.</summary>
    public static string Exact(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    /// <summary>For reading: a few significant digits, grouped in thousands, and whole numbers never rounded away.</summary>
    /// <param name="keepsZeros">Whether to write 305.70 and not 305.7, so that a column lines up.</param>
    public static string Short(double value, int digits, bool keepsZeros = false)
    {
        double size = Math.Abs(value);
        if (size == 0 || !double.IsFinite(size))
            return size == 0 ? "0"
                : double.IsNaN(size) ? "n/a"
                : value > 0 ? "infinity"
                : "-infinity";
        if (size is < 1e-4 or >= 1e15)
            return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        return value.ToString(
            "#,0." + new string(keepsZeros ? '0' : '#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))),
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>Like <see cref="Short(double, int, bool)"/>, but 283,685 becomes 284,000.</summary>
    public static string Rounded(double value, int digits) =>
        Short(
            double.Parse(value.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            digits
        );

    public static string Short(double value) => Short(value, 4);

    /// <summary>"305.4 ± 0.3": the value is cut to the digits that its margin supports.</summary>
    public static string WithMargin(double value, double margin)
    {
        if (!(margin > 1e-9 * Math.Abs(value)))
            return Short(value, 5);
        int digits =
            (int)(Math.Floor(Math.Log10(Math.Max(Math.Abs(value), margin))) - Math.Floor(Math.Log10(margin))) + 1;
        string shown = Short(value, Math.Max(2, digits), keepsZeros: true);
        bool onlyMarginIsTiny = margin < 1e-4 && !shown.Contains('e', StringComparison.Ordinal);
        return $"{shown} ± {(onlyMarginIsTiny ? Fixed(margin, -(int)Math.Floor(Math.Log10(margin))) : Short(margin, 1))}";
    }

    public static string Fixed(double value, int decimals) =>
        double.IsFinite(value) ? value.ToString("N" + decimals, CultureInfo.InvariantCulture) : "n/a";

    /// <summary>With enough decimals to tell a share near 1 from 1.</summary>
    public static string Percent(double share, int decimals = 1)
    {
        while (decimals < 8 && share is > 0 and < 1 && Math.Min(share, 1 - share) * Math.Pow(10, decimals + 2) < 1)
            decimals++;
        return (100 * share).ToString("F" + decimals, CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>"1 spare", "3 spares".</summary>
    public static string Count(double count, string singular, string? plural = null) =>
        $"{Short(count)} {(count == 1 ? singular : plural ?? singular + "s")}";
}
