using System.Runtime.CompilerServices;
using Optimizer.Files.Input;

namespace Optimizer.Files.Tables;

/// <summary>The named columns of a file, and the rows of data below them.</summary>
internal sealed class Table
{
    private static readonly string[] SummaryWords =
    [
        "total",
        "totals",
        "grand total",
        "total geral",
        "sum",
        "soma",
        "summe",
        "average",
        "mean",
    ];

    private readonly Grid _grid;
    private readonly int[] _gridRows;

    public Table(Grid grid, int headerRow, Notes notes)
    {
        if (grid.Rows == 0)
            throw new InputException(new Place(grid.Source), "the file is empty");

        _grid = grid;
        Notes = notes;
        Names = grid.Texts(headerRow);
        HeaderPlace = new Place(grid.Source, grid.Line(headerRow));
        _gridRows = new int[grid.Rows - headerRow - 1];
        Rows = CollectDataRows(headerRow);
        NoteRowsAbove(headerRow);
    }

    public Notes Notes { get; }

    public string[] Names { get; }

    public int Rows { get; }

    public Place HeaderPlace { get; }

    public Place Place => new(_grid.Source);

    public bool IsCommaSeparated { get; init; }

    /// <summary>An xlsx workbook is a zip archive.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>An xls workbook is a compound file, and so is an encrypted xlsx.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _grid[_gridRows[row], column];
    }

    /// <summary>Tells a workbook from text by its content, whatever the file is called.</summary>
    public static Table Open(byte[] content, string source, TableFormat format, HeaderMatcher matchHeader)
    {
        if (content.LongLength > TableLimits.Bytes)
            throw TableLimits.Exceeded(new Place(source), TableLimits.Megabytes, "MB");
        if (content.AsSpan().StartsWith(CompoundFileSignature))
        {
            throw new InputException(
                new Place(source),
                "this is an old xls workbook or one with a password; save it as plain xlsx or CSV"
            );
        }

        return content.AsSpan().StartsWith(ZipSignature)
            ? WorkbookTable.Open(content, source, format.Sheet, matchHeader)
            : TextTable.Open(content, source, format, matchHeader);
    }

    public int Line(int row) => _grid.Line(_gridRows[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStoredNumber(int row, int column) => _grid.IsStoredNumber(_gridRows[row], column);

    public void Fail(int row, string message) => Notes.Problems.Add(new Place(_grid.Source, Line(row)), message);

    /// <param name="fault">Follows the cell's text, as in "is not a date".</param>
    public void Fail(int row, int column, string fault)
    {
        string cell = this[row, column].IsEmpty ? "an empty cell" : QuoteCell(row, column);
        Fail(row, $"column {Spelling.Quote(Names[column])}: {cell} {fault}");
    }

    /// <summary>A row wider than the header has shifted cells, so none of them can be trusted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CheckWidths()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = Names.Length; column < _grid.Width(_gridRows[row]); column++)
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
        int lastRow = Rows - 1;
        string[] cells = _grid.Texts(_gridRows[lastRow]);
        int column = Array.FindIndex(cells, cell => cell.Length > 0);
        string label = cells[column];
        if (!SummaryWords.Contains(Letters.Fold(label).TrimEnd(':')))
            return;

        bool isUsedByOtherRows = Enumerable.Range(0, lastRow).Any(row => this[row, column].SequenceEqual(label));
        if (!isUsedByOtherRows)
            Fail(lastRow, $"{Spelling.Quote(label)} looks like a summary of the rows above; remove the row");
    }

    private string QuoteCell(int row, int column) => Spelling.Quote(this[row, column].ToString());

    private void FailAsTooWide(int row, int column) =>
        Fail(
            row,
            $"{QuoteCell(row, column)} lies beyond the header's last column; "
                + "put quotes round a cell that holds the separator, or give the setting `separator`"
        );

    /// <summary>Leaves out the repeats of the header that joined files have.</summary>
    /// <returns>The number of rows of data.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CollectDataRows(int headerRow)
    {
        List<int> repeatLines = [];
        int count = 0;
        for (int gridRow = headerRow + 1; gridRow < _grid.Rows; gridRow++)
        {
            if (RepeatsHeader(gridRow))
                repeatLines.Add(_grid.Line(gridRow));
            else
                _gridRows[count++] = gridRow;
        }

        if (repeatLines.Count > 0)
            Notes.Reading.Add($"{Notes.Rows(repeatLines)}: the header again, skipped.");
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsHeader(int gridRow)
    {
        for (int column = 0; column < Names.Length; column++)
        {
            var cell = _grid[gridRow, column];
            string name = Names[column];
            if (cell.Length != name.Length || !cell.Equals(name, StringComparison.OrdinalIgnoreCase))
                return false;
        }

        return true;
    }

    /// <summary>Sorting a sheet can leave rows of data above its header, and those deserve a warning.</summary>
    private void NoteRowsAbove(int headerRow)
    {
        if (headerRow == 0)
            return;

        var rowsAbove = Enumerable.Range(0, headerRow);
        Notes.Reading.Add($"{Notes.Rows(rowsAbove.Select(_grid.Line))}: above the header, skipped.");

        var rowsWithData = rowsAbove.Where(gridRow => _grid.Texts(gridRow).Any(IsNumberOrDate));
        Notes.Warn([.. rowsWithData.Select(_grid.Line)], "numbers or dates above the header were not read as data");
    }

    private static bool IsNumberOrDate(string cell) =>
        CellNumber.Parse(cell, '.') is not null
        || CellNumber.Parse(cell, ',') is not null
        || CellDate.Parse(cell) is not null;
}
