using System.Runtime.CompilerServices;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>The named columns of a file, and the rows of data below them.</summary>
internal sealed class Table
{
    private readonly Grid _grid;
    private readonly int[] _rows;

    public Table(Grid grid, int header, Notes notes)
    {
        if (grid.Rows == 0)
            throw new InputException(new Place(grid.Source), "the file is empty");
        (_grid, Notes, Names) = (grid, notes, grid.Texts(header));
        HeaderPlace = new Place(grid.Source, grid.Line(header));
        _rows = new int[grid.Rows - header - 1];
        Rows = CollectRows(header);
        NoteTitle(header);
    }

    public Notes Notes { get; }

    public string[] Names { get; }

    public int Rows { get; }

    public Place HeaderPlace { get; }

    public Place Place => new(_grid.Source);

    public bool IsCommaSeparated { get; init; }

    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _grid[_rows[row], column];
    }

    /// <summary>Tells a workbook from text by its content, whatever the file is called.</summary>
    public static Table Open(byte[] content, string source, TableFormat format, Func<string[], HeaderMatch> judge) =>
        content switch
        {
            { LongLength: > TableLimits.Bytes } => throw TableLimits.Exceeded(
                new Place(source),
                TableLimits.Megabytes,
                "MB"
            ),
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookTable.Open(content, source, format.Sheet, judge, new Notes()),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InputException(
                new Place(source),
                "this is an old xls workbook or one with a password; save it as plain xlsx or CSV"
            ),
            _ => TextTable.Open(content, source, format, judge, new Notes()),
        };

    public int Line(int row) => _grid.Line(_rows[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStoredNumber(int row, int column) => _grid.IsStoredNumber(_rows[row], column);

    public void Fail(int row, string message) => Notes.Problems.Add(new Place(_grid.Source, Line(row)), message);

    /// <param name="fault">Follows the cell's text, as in "is not a date".</param>
    public void Fail(int row, int column, string fault) =>
        Fail(
            row,
            $"column {Spelling.Quote(Names[column])}: {(this[row, column].IsEmpty ? "an empty cell" : Spelling.Quote(this[row, column].ToString()))} {fault}"
        );

    /// <summary>A row wider than the header has shifted cells, so none of them can be trusted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CheckWidths()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = Names.Length; column < _grid.Width(_rows[row]); column++)
            {
                if (this[row, column].IsEmpty)
                    continue;
                FailAsTooWide(row, column);
                break;
            }
        }
    }

    /// <summary>A sum below the data would pass for one more record.</summary>
    public void CheckForTotal()
    {
        string[] last = _grid.Texts(_rows[Rows - 1]);
        int column = Array.FindIndex(last, cell => cell.Length > 0);
        if (
            Letters.Fold(last[column]).TrimEnd(':')
                is "total"
                    or "totals"
                    or "grand total"
                    or "total geral"
                    or "sum"
                    or "soma"
                    or "summe"
                    or "average"
                    or "mean"
            && !Enumerable.Range(0, Rows - 1).Any(row => this[row, column].SequenceEqual(last[column]))
        )
        {
            Fail(Rows - 1, $"{Spelling.Quote(last[column])} looks like a summary of the rows above; remove the row");
        }
    }

    private void FailAsTooWide(int row, int column) =>
        Fail(
            row,
            $"{Spelling.Quote(this[row, column].ToString())} lies beyond the header's last column; put quotes round a cell that holds the separator, or give {TableFormat.Option("separator")}"
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CollectRows(int header)
    {
        List<int> repeats = [];
        int count = 0;
        for (int row = header + 1; row < _grid.Rows; row++)
        {
            int same = 0;
            while (
                same < Names.Length
                && _grid[row, same].Length == Names[same].Length
                && _grid[row, same].Equals(Names[same], StringComparison.OrdinalIgnoreCase)
            )
                same++;
            if (same == Names.Length)
                repeats.Add(_grid.Line(row));
            else
                _rows[count++] = row;
        }

        if (repeats.Count > 0)
            Notes.Reading.Add($"{Notes.Rows(repeats)}: the header again, skipped.");
        return count;
    }

    /// <summary>Sorting a sheet can leave rows of data above its header, and those deserve a warning.</summary>
    private void NoteTitle(int header)
    {
        if (header == 0)
            return;
        var above = Enumerable.Range(0, header);
        Notes.Reading.Add($"{Notes.Rows(above.Select(_grid.Line))}: above the header, skipped.");
        Notes.Warn(
            [
                .. above
                    .Where(row =>
                        _grid
                            .Texts(row)
                            .Any(cell =>
                                CellNumber.Parse(cell, '.') is not null
                                || CellNumber.Parse(cell, ',') is not null
                                || CellDate.Parse(cell) is not null
                            )
                    )
                    .Select(_grid.Line),
            ],
            "numbers or dates above the header were not read as data"
        );
    }
}
