using System.Runtime.CompilerServices;
using Optimizer.Files.Output;

namespace Optimizer.Files.Tables;

/// <summary>Reads a table's times and counts under one decimal mark, which any one of their cells may settle.</summary>
internal sealed class NumberColumns
{
    /// <summary>Sums and powers of times stay finite below this.</summary>
    public const double Largest = 1e15;
    private static readonly string[] Blanks = ["", "-", "na", "n/a", "nan", "null", "none"];
    private static readonly string[] Infinities = ["inf", "+inf", "infinity", "∞"];
    private readonly Table _table;

    public NumberColumns(Table table, int[] columns, char? decimalMark)
    {
        _table = table;
        Mark = decimalMark ?? FindMark(columns);
        if (Mark == ',')
            table.Notes.Reading.Add("Numbers have a decimal comma.");
    }

    public char Mark { get; }

    /// <summary>A number that is not negative. A cell that is none is reported, and gives NaN.</summary>
    /// <param name="blank">What an empty cell stands for, if it may be empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Read(int row, int column, double? blank = null)
    {
        var text = _table[row, column];
        double? number = CellNumber.Parse(text, _table.IsStoredNumber(row, column) ? '.' : Mark);
        return number is >= 0 and <= Largest ? Math.Abs(number.Value)
            : blank is { } value && (IsAny(text, Blanks) || (double.IsInfinity(value) && IsAny(text, Infinities)))
                ? value
            : Refuse(row, column, number);
    }

    private static bool IsAny(ReadOnlySpan<char> text, string[] words)
    {
        foreach (string word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    private double Refuse(int row, int column, double? number)
    {
        _table.Fail(
            row,
            column,
            number switch
            {
                < 0 => "is negative",
                > Largest => $"is above the limit of {Numbers.Short(Largest)}",
                _ when CellNumber.Parse(_table[row, column], Mark == '.' ? ',' : '.') is null => "is not a number",
                _ =>
                    $"is not a number with a decimal {(Mark == '.' ? "point" : "comma")}; use one mark throughout, or give {TableFormat.Option("decimal")}",
            }
        );
        return double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private char FindMark(int[] columns)
    {
        (int Row, int Column)? doubt = null;
        for (int row = 0; row < _table.Rows; row++)
        {
            foreach (int column in columns)
            {
                var text = _table[row, column];
                if (!text.ContainsAny('.', ',') || _table.IsStoredNumber(row, column))
                    continue;
                bool fitsPoint = CellNumber.Parse(text, '.') is not null,
                    fitsComma = CellNumber.Parse(text, ',') is not null;
                if (fitsPoint != fitsComma)
                    return fitsPoint ? '.' : ',';

                // Where commas separate the cells, 1.234 is a fraction.
                if (fitsPoint && (!_table.IsCommaSeparated || text.Contains(',')))
                    doubt ??= (row, column);
            }
        }

        if (doubt is { } cell)
            ReportDoubt(cell.Row, cell.Column);
        return '.';
    }

    private void ReportDoubt(int row, int column)
    {
        string Under(char mark) => Numbers.Exact(CellNumber.Parse(_table[row, column], mark)!.Value);
        _table.Fail(
            row,
            column,
            $"may be {Under('.')} or {Under(',')}, and no other cell settles it; give {TableFormat.Option("decimal")} as point or comma"
        );
    }
}
