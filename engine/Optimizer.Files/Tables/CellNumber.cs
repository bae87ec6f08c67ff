using System.Buffers;
using System.Runtime.CompilerServices;
using Optimizer.Files.Documents;

namespace Optimizer.Files.Tables;

/// <summary>Numbers as tables spell them: with either decimal mark, and perhaps grouped in thousands.</summary>
internal static class CellNumber
{
    private const int ExactDigits = 15;
    private const int LongestNumber = 64;
    private static readonly SearchValues<char> GroupMarks = SearchValues.Create(".,'’ \u00A0\u202F\u2009");

    /// <summary>Null if the text is no number under this decimal mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? Parse(ReadOnlySpan<char> text, char decimalMark)
    {
        if (text.Length > ExactDigits)
            return ParseInFull(text, decimalMark);

        // The digits and the power of ten are both exact, so their quotient is correctly rounded.
        long digits = 0,
            scale = 0;
        foreach (char letter in text)
        {
            if ((uint)(letter - '0') <= 9)
                (digits, scale) = ((digits * 10) + (letter - '0'), scale * 10);
            else if (letter == decimalMark && scale == 0 && text.Length > 1)
                scale = 1;
            else
                return ParseInFull(text, decimalMark);
        }

        return text.IsEmpty ? null
            : scale == 0 ? digits
            : (double)digits / scale;
    }

    private static double? ParseInFull(ReadOnlySpan<char> text, char decimalMark)
    {
        // A leading apostrophe is how a spreadsheet is told to keep a number as text.
        text = text.TrimStart('\'');
        if (text.Length > LongestNumber)
            return null;

        int wholeLength = text.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var end ? end : text.Length;
        if (!IsWellGrouped(text[..wholeLength].TrimStart("+-−")))
            return null;

        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == decimalMark || !GroupMarks.Contains(text[i]))
                plain[length++] =
                    text[i] == decimalMark ? '.'
                    : text[i] == '−' ? '-'
                    : text[i];
            else if (i > wholeLength)
                return null;
        }

        return NumberText.Parse(plain[..length]);
    }

    /// <summary>Accepts 1234567, 1,234,567 and India's 12,34,567, but not 0,123 or 12,34.</summary>
    private static bool IsWellGrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAny(GroupMarks);
        if (first < 0)
            return true;
        if (first is 0 or > 3 || whole[0] == '0')
            return false;

        var rest = whole[(first + 1)..];
        while (rest.IndexOf(whole[first]) is 2 or 3)
            rest = rest[(rest.IndexOf(whole[first]) + 1)..];
        return rest.Length == 3 && !rest.ContainsAny(GroupMarks);
    }
}
