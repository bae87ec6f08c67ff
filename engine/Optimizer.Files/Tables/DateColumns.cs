namespace Optimizer.Files.Tables;

/// <summary>Reads a table's dates under one order of day, month and year, which any one of them may settle.</summary>
internal sealed class DateColumns
{
    private const double DaysInDecade = 3_653;
    private static readonly DateOrder[] AllOrders = Enum.GetValues<DateOrder>();
    private readonly Table _table;
    private readonly int[][] _columns;
    private readonly CellDate?[][] _dates;
    private readonly bool _isOrderInDoubt;

    /// <param name="columns">For each moment of a row, its date's column and perhaps one with its time of day.</param>
    public DateColumns(Table table, int[][] columns, DateOrder? given)
    {
        (_table, _columns) = (table, columns);
        _dates = Array.ConvertAll(columns, each =>
            Enumerable.Range(0, table.Rows).Select(row => Parse(row, each, given)).ToArray()
        );
        HasOffsets = Dates.Any(date => date.Clock.Offset is not null);
        Orders = given is { } order ? [order] : LikeliestOrders();
        _isOrderInDoubt = ReportDoubt();
        if (Dates.Any(date => date.Evident is null))
            table.Notes.Reading.Add($"Dates are written {Words(Orders[0])}.");
        if (Dates.Any(date => date.IsSerial))
            table.Notes.Reading.Add("Numbers in the date columns were read as a spreadsheet's days since 1900.");
    }

    /// <summary>The orders that fit the table. They agree on each of its dates.</summary>
    public DateOrder[] Orders { get; }

    public bool HasOffsets { get; }

    private IEnumerable<CellDate> Dates =>
        _dates.SelectMany(dates => dates).Where(date => date.HasValue).Select(date => date!.Value);

    /// <summary>Null where a problem has been reported. Without offsets in the table, every offset is 0.</summary>
    public (DateTime Utc, TimeSpan Offset)? Read(int row, int moment)
    {
        if (_isOrderInDoubt || _dates[moment][row] is not { } date)
            return null;
        if (date.In(Orders[0]) is not { } local)
            _table.Fail(
                row,
                _columns[moment][0],
                date.Evident is null
                    ? $"is not a date written {Words(Orders[0])}; correct it, or give {TableFormat.Option("date_order")}"
                    : "is not a day of the calendar from 1900 to 2199"
            );
        else if (HasOffsets && date.Clock.Offset is null)
            _table.Fail(row, _columns[moment][^1], "has no offset from UTC, and other dates have one");
        else
            return (local - date.Clock.Offset.GetValueOrDefault(), date.Clock.Offset.GetValueOrDefault());
        return null;
    }

    private static string Words(DateOrder order) =>
        order switch
        {
            DateOrder.Dmy => "day first",
            DateOrder.Mdy => "month first",
            _ => "year first",
        };

    private CellDate? Parse(int row, int[] columns, DateOrder? given)
    {
        var date = CellDate.Parse(_table[row, columns[0]], given);
        if (date is null)
            _table.Fail(row, columns[0], "is not a date such as 2015-04-10 16:10");
        if (columns is not [_, var clockColumn])
            return date;

        var text = _table[row, clockColumn];
        var clock = CellClock.Parse(text);
        if (clock is null && CellNumber.Parse(text, text.Contains(',') ? ',' : '.') is >= 0 and < 1 and var fraction)
            clock = CellClock.OfFraction(fraction);
        if (clock is null)
            _table.Fail(row, clockColumn, "is not a time of day such as 16:10");
        else if (date is { Clock.Time: var own } && own != TimeSpan.Zero && own != clock.Value.Time)
            _table.Fail(row, columns[0], "has a time of its own, which differs from that in the time column");
        else if (date is { } day)
            return day with { Clock = clock.Value };
        return null;
    }

    /// <summary>The orders that read the most dates, so that a slip in one cell is reported at that cell.</summary>
    private DateOrder[] LikeliestOrders()
    {
        int[] readable = Array.ConvertAll(AllOrders, order => Dates.Count(date => date.In(order) is not null));
        DateOrder[] orders = [.. AllOrders.Where(order => readable[(int)order] == readable.Max())];
        if (orders.Length == 1 || readable.Max() == 0 || !Dates.Any(date => date.Evident is null))
            return orders;

        // 28/04/15 is also a day of 2028. Days taken for years scatter a log over decades.
        double[] spans = Array.ConvertAll(orders, order =>
            (Dates.Max(date => date.In(order)) - Dates.Min(date => date.In(order)))!.Value.TotalDays
        );
        DateOrder[] compact = [.. orders.Where((_, i) => spans[i] < spans.Min() + DaysInDecade)];
        if (compact.Length < orders.Length)
            _table.Notes.Warnings.Add(
                $"Years have two digits. Dates were read {Words(compact[0])}, as they would otherwise span ten years more; if that is wrong, give {TableFormat.Option("date_order")}."
            );
        return compact;
    }

    private bool ReportDoubt()
    {
        for (int row = 0; row < _table.Rows; row++)
        {
            for (int moment = 0; moment < _dates.Length; moment++)
            {
                if (
                    _dates[moment][row] is not { Evident: null } date
                    || Array.TrueForAll(Orders, order => date.In(order) == date.In(Orders[0]))
                )
                    continue;
                string choices = string.Join(" or ", Orders.Select(order => order.ToString().ToLowerInvariant()));
                _table.Fail(
                    row,
                    _columns[moment][0],
                    $"is among dates that may be written {string.Join(" or ", Orders.Select(Words))}, and nothing settles it; give {TableFormat.Option("date_order")} as {choices}"
                );
                return true;
            }
        }

        return false;
    }
}
