using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Records.Layouts;
using Optimizer.Files.Tables;
using Optimizer.Fleet.Policies;
using static System.FormattableString;

namespace Optimizer.Files.Fleets;

/// <summary>Reads a table with a row for each machine: its name, its age or installation date, and its repairs.</summary>
internal sealed class MachineTable
{
    private static readonly string[] NameHeadings =
    [
        "name",
        "machine",
        "asset",
        "tag",
        "equipment",
        "unit",
        "id",
        "serial",
        "serialnumber",
        "nome",
        "maquina",
        "equipamento",
        "ativo",
    ];
    private static readonly string[] AgeHeadings =
    [
        "age",
        "agetoday",
        "currentage",
        "operatingtime",
        "operating",
        "running",
        "sincenew",
        "sinceoverhaul",
        "hoursrun",
        "runhours",
        "horasdeoperacao",
        "horasoperadas",
        "idade",
    ];
    private static readonly string[] InstalledHeadings =
    [
        "installed",
        "installation",
        "installationdate",
        "installdate",
        "dateinstalled",
        "installedon",
        "yearinstalled",
        "commissioned",
        "fitted",
        "instalacao",
        "instaladoem",
        "datadeinstalacao",
    ];
    private static readonly string[] FailuresHeadings =
    [
        "failures",
        "failuressofar",
        "numberoffailures",
        "repairs",
        "falhas",
        "breakdowns",
        "nooffailures",
        "failurecount",
        "nºdefalhas",
        "n°defalhas",
        "nodefalhas",
        "numerodefalhas",
    ];
    private static readonly string[] SinceRepairHeadings =
    [
        "sincerepair",
        "sincelastrepair",
        "timesincerepair",
        "timesincelastrepair",
        "sincefailure",
        "sincelastfailure",
        "desdeoreparo",
    ];

    private readonly Table _table;
    private readonly TimeUnit _unit;
    private readonly PlanCalendar _calendar;
    private readonly Heading[] _headings;
    private readonly int? _name;
    private readonly int? _age;
    private readonly int? _installed;
    private readonly int? _failures;
    private readonly int? _sinceRepair;
    private readonly NumberColumns _numbers;
    private readonly DateColumns? _dates;

    public MachineTable(InputSource source, string path, TableFormat format, TimeUnit unit, PlanCalendar calendar)
    {
        _table = Table.Open(source.ReadBytes(path, TableLimits.Megabytes), path, format, MatchHeader);
        _unit = unit;
        _calendar = calendar;
        _headings = Array.ConvertAll(_table.Names, Heading.Of);
        _name = NameHeadings.Select(name => Find([name])).FirstOrDefault(column => column is not null);
        _age = Find(AgeHeadings) ?? FindUnitAlone();
        _installed = Find(InstalledHeadings);
        _failures = Find(FailuresHeadings);
        _sinceRepair = Find(SinceRepairHeadings);
        CheckLayout();

        _numbers = new NumberColumns(_table, [.. new[] { _age, _sinceRepair }.OfType<int>()], format.DecimalMark);

        if (_installed is { } installed && !HoldsYears(installed))
            _dates = new DateColumns(
                _table,
                [
                    [installed],
                ],
                format.DateOrder,
                isFirstOptional: true
            );
    }

    public IEnumerable<string> Warnings => _table.Notes.Warnings;

    public List<ListedMachine> Read()
    {
        List<ListedMachine> machines = [];
        Dictionary<string, int> lineOfName = [];
        for (int row = 0; row < _table.Rows; row++)
        {
            var machine = ReadRow(row);
            if (machine.Contradiction is { } contradiction)
                _table.Fail(row, contradiction);
            if (!lineOfName.TryAdd(machine.Name, _table.Line(row)))
                _table.Fail(
                    row,
                    _name!.Value,
                    $"is also the name in row {lineOfName[machine.Name]}; give each machine one row"
                );
            machines.Add(machine);
        }

        _table.Notes.Problems.ThrowIfAny();
        return machines;
    }

    private static bool Is(Heading heading, string[] names) =>
        names.Contains(heading.Key) || names.Contains(heading.Stem);

    private static HeaderMatch MatchHeader(string[] cells)
    {
        var headings = Array.ConvertAll(cells, Heading.Of);
        int ages = headings.Count(each => Is(each, AgeHeadings) || Is(each, InstalledHeadings) || each.IsUnitAlone);
        int others = headings.Count(each =>
            Is(each, NameHeadings) || Is(each, FailuresHeadings) || Is(each, SinceRepairHeadings)
        );
        return new HeaderMatch(ages + others, IsComplete: ages > 0);
    }

    private int? Find(string[] names) => Only(column => Is(_headings[column], names));

    private int? FindUnitAlone() =>
        Only(column => _headings[column].IsUnitAlone && _unit.Per(_headings[column].Unit!) is not null);

    private int? Only(Func<int, bool> matches)
    {
        int[] columns = [.. Enumerable.Range(0, _headings.Length).Where(matches)];
        if (columns.Length > 1)
            throw new InputException(
                _table.HeaderPlace,
                $"the columns {Notes.List(columns.Select(Quote))} may mean the same; keep one"
            );
        return columns.Length == 0 ? null : columns[0];
    }

    private string Quote(int column) => Spelling.Quote(_table.Names[column]);

    private void CheckLayout()
    {
        if (_age is null && _installed is null)
        {
            string found = Notes.List(Enumerable.Range(0, _headings.Length).Select(Quote));
            throw new InputException(
                _table.HeaderPlace,
                $"a table of machines needs a column `age` or `installed`, and this has {found}"
            );
        }

        if (_table.Rows is 0 or > Machine.MaxPerFleet)
            throw new InputException(
                _table.HeaderPlace,
                Invariant($"give from 1 to {Machine.MaxPerFleet:N0} machines below the header")
            );

        int[] used = [.. new[] { _name, _age, _installed, _failures, _sinceRepair }.OfType<int>()];
        foreach (int column in new[] { _age, _sinceRepair }.OfType<int>().Where(column => FactorOf(column) is null))
            throw new InputException(
                _table.HeaderPlace,
                $"column {Quote(column)}: its unit does not convert to the time unit {Spelling.Quote(_unit.Name)}"
            );

        string[] ignored =
        [
            .. Enumerable
                .Range(0, _headings.Length)
                .Except(used)
                .Where(column => _table.Names[column].Length > 0)
                .Select(Quote),
        ];
        if (ignored.Length > 0)
        {
            string ages = _age is null
                ? $" Ages were taken from {Quote(_installed!.Value)}, as if each unit had run ever since."
                : "";
            _table.Notes.Warnings.Add(
                $"Ignored: {Notes.List(ignored)}. To have a column read, head it name, age, installed, failures or since_repair.{ages}"
            );
        }

        if (_table.Notes.Reading.Contains(TableDecoder.NotUnicode))
            _table.Notes.Warnings.Add(TableDecoder.NotUnicode);

        _table.CheckWidths();
        _table.CheckForTotal();
        _table.CheckCalculated(used);
    }

    private double? FactorOf(int column) => _headings[column].Unit is { } unit ? _unit.Per(unit) : 1;

    private bool IsGiven(int row, int? column) => column is { } index && !Blanks.IsNoDate(_table[row, index]);

    private int? YearIn(int row, int column) =>
        CellNumber.Parse(_table[row, column], '.') is { } year
        && double.IsInteger(year)
        && year is >= CellDate.FirstYear and <= CellDate.LastYear
            ? (int)year
            : null;

    private bool HoldsYears(int column) =>
        Enumerable.Range(0, _table.Rows).All(row => !IsGiven(row, column) || YearIn(row, column) is not null);

    private ListedMachine ReadRow(int row)
    {
        string name = _name is { } column ? _table[row, column].ToString() : ListedMachine.NameOf(row);
        if (name.Length == 0)
            _table.Fail(row, _name!.Value, "names no machine");

        double? failures = IsGiven(row, _failures) ? _numbers.ReadCount(row, _failures!.Value) : null;
        if (failures > Machine.MaxPastFailures)
            _table.Fail(row, _failures!.Value, Invariant($"is above the limit of {Machine.MaxPastFailures:N0}"));

        bool goesByAge = IsGiven(row, _age) || _installed is null;
        double age = goesByAge ? ReadTime(row, _age!.Value) : AgeFromDate(row, _installed!.Value);
        if (
            goesByAge
            && IsGiven(row, _installed)
            && _calendar.Obstacle is null
            && _unit is { Hours: not null, Usage: null }
            && age > AgeFromDate(row, _installed!.Value) + _unit.PerYear
        )
            _table.Fail(row, _age!.Value, "is more than the time since the unit was installed");

        return new ListedMachine(name, age, new Place(_table.Place.Source, _table.Line(row)))
        {
            Failures =
                failures is { } count && !double.IsNaN(count) ? (int)Math.Min(count, Machine.MaxPastFailures) : null,
            SinceRepair = IsGiven(row, _sinceRepair) ? ReadTime(row, _sinceRepair!.Value) : null,
        };
    }

    private double ReadTime(int row, int column) => _numbers.Read(row, column) * FactorOf(column)!.Value;

    /// <summary>NaN if a problem has been reported. A year alone stands for its middle.</summary>
    private double AgeFromDate(int row, int column)
    {
        if (!IsGiven(row, column))
        {
            _table.Fail(row, "the machine has neither an age nor a date of installation");
            return double.NaN;
        }

        if (_calendar.Obstacle is { } obstacle)
            throw new InputException(
                new Place(_table.Place.Source, _table.Line(row)),
                $"column {Quote(column)}: {_table.QuoteCell(row, column)} {obstacle}"
            );

        var moment = _dates is null
            ? new DateTime(YearIn(row, column)!.Value, 7, 1)
            : _dates.Read(row, moment: 0)?.Local;
        if (moment is not { } installed)
            return double.NaN;

        double age = -_calendar.TimeUntil(DateOnly.FromDateTime(installed));
        bool isThisYear = _dates is null && installed.Year == _calendar.Today!.Value.Year;
        if (age < 0 && !isThisYear)
            _table.Fail(row, column, "is after `today`");
        return Math.Max(0, age);
    }
}
