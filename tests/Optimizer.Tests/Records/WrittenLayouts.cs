using System.Globalization;

namespace Optimizer.Tests.Records;

/// <summary>Writes records in each layout that is read, with headings, words and separators drawn at random.</summary>
internal static class WrittenLayouts
{
    private static readonly string[] Times =
    [
        "time",
        "Hours",
        "Age (h)",
        "Time to Failure",
        "Tempo",
        "futime",
        "horas",
    ];
    private static readonly string[] Counts = ["count", "Freq", "Number in State", "Quantidade", "n", "Qx units"];
    private static readonly string[] Units = ["unit", "id", "Equipment", "ASSETNUM", "System ID", "Equipamento"];
    private static readonly string[] Flags = ["failed", "Status", "event", "State F or S", "category", "Falha", "zq"];
    private static readonly string[] Kinds = ["kind", "Type", "WORKTYPE", "Order Type", "Tipo de Manutenção", "zq"];
    private static readonly string[] FlagWords =
    [
        "1/0",
        "F/S",
        "F/C",
        "Failed/Suspended",
        "yes/no",
        "Falha/Censurado",
        "TRUE/FALSE",
    ];
    private static readonly string[] KindWords =
    [
        "CM/PM",
        "Corrective/Preventive",
        "EM/PM",
        "Corretiva/Preventiva",
        "PM01/PM02",
    ];
    private static readonly DateTime Epoch = new(2019, 3, 13);

    public static IEnumerable<string> OfLives(Row[] lives, Random random)
    {
        Row[] single = [.. lives.SelectMany(life => Enumerable.Repeat(life, life.Count))];
        var flag = Words(random.Pick(FlagWords));
        yield return Write(single, random, (random.Pick(Times), row => row.Time), (random.Pick(Flags), flag));
        yield return Write(
            lives,
            random,
            (random.Pick(Times), row => row.Time),
            (random.Pick(Flags), flag),
            (random.Pick(Counts), row => row.Count)
        );
        yield return Write(
            single,
            random,
            (random.Pick(Times), row => row.Time),
            (random.Pick(["censored", "Censor", "cens", "Suspenso"]), Words("0/1"))
        );

        string[] bounds = random
            .Pick(["lower/upper", "Start/End", "left/right", "time1/time2", "time/time2"])
            .Split('/');
        string open = random.Pick(["", "*", "NA", "Inf"]);
        yield return Write(
            lives,
            random,
            (bounds[0], row => row.Time),
            (bounds[1], row => row.Failed ? row.Time : open),
            (random.Pick(Counts), row => row.Count)
        );
        yield return Write(
            lives,
            random,
            ("Number in State", row => row.Count),
            ("Last Inspected", row => row.Time),
            ("State F or S", Words("F/S")),
            ("State End Time", row => row.Time)
        );

        string[] sides = random.Pick(["Failures/Suspensions", "failed/censored", "Falhas/Suspensões"]).Split('/');
        yield return Write(
            single,
            random,
            (sides[0], row => row.Failed ? row.Time : ""),
            (sides[1], row => row.Failed ? "" : row.Time)
        );
        yield return Write(
            lives,
            random,
            (random.Pick(Times), row => row.Time),
            (sides[0], row => row.Failed ? row.Count : 0),
            (sides[1], row => row.Failed ? 0 : row.Count)
        );

        string[] dates = random
            .Pick(["Installed/Removed/Reason", "Data de instalação/Data de remoção/Motivo"])
            .Split('/');
        yield return Write(
            single,
            random,
            (dates[0], _ => Day(0)),
            (dates[1], row => Day(row.Time)),
            (dates[2], Words(random.Pick(["Failed/Planned", "Falha/Preventiva"])))
        );
    }

    public static IEnumerable<(string Table, string Settings)> OfHistory(Row[] rows, Random random)
    {
        (string, Func<Row, object>) unit = (random.Pick(Units), row => row.Unit);
        (string, Func<Row, object>) flag = (random.Pick(Flags), Words(random.Pick(FlagWords)));
        Row[] shuffled = [.. rows.OrderBy(_ => random.Next())];
        yield return (Write(shuffled, random, unit, (random.Pick(Times), row => row.Time), flag), "");
        yield return (
            Write(
                rows,
                random,
                unit,
                (random.Pick(["time_between", "TBF", "Tempo entre falhas"]), row => row.Time - row.Since),
                flag
            ),
            ""
        );
        yield return (
            Write(
                shuffled,
                random,
                unit,
                ("start", row => row.Since),
                (random.Pick(["stop", "end"]), row => row.Time),
                flag
            ),
            ""
        );

        Row[] started = [.. rows.Where(row => row.Since == 0).Select(row => row with { Time = 0 }), .. shuffled];
        var marks = Words(random.Pick(["Failure/End", "F/E", "Falha/Fim"]));
        (string, Func<Row, object>) marked = (random.Pick(["event", "Type"]), row =>
            row.Time == 0 ? "Start" : marks(row)
        );
        yield return (
            Write(
                started,
                random,
                unit,
                (random.Pick(["Time to Event", "Hour meter", "Horímetro"]), row => row.Time),
                marked
            ),
            ""
        );
        yield return (Write(started, random, unit, ("date", row => Day(row.Time)), marked), "");
        yield return (
            Write(
                started,
                random,
                unit,
                ("date", row => Day(row.Time / 3)),
                ("Odometer", row => 5000 + row.Time),
                marked
            ),
            ""
        );

        // Every unit's observation ends on the same day, and some failures have a second order.
        Row[] orders = [.. shuffled.Where(row => row.Failed), .. shuffled.Where(row => row.Failed).Take(2)];
        string period = $"from: {Day(0)}, to: {Day(rows[^1].Time)}, time_unit: day";
        (string, Func<Row, object>) kind = (random.Pick(Kinds), Words(random.Pick(KindWords)));
        yield return (
            Write(
                orders,
                random,
                unit,
                (random.Pick(["Date", "Data", "REPORTDATE", "Notif.date"]), row => Day(row.Time)),
                kind
            ),
            period
        );
        string[] moments = random.Pick(["start/end", "ACTSTART/ACTFINISH", "Início avaria/Fim avaria"]).Split('/');
        yield return (
            Write(orders, random, unit, (moments[0], row => Day(row.Time)), (moments[1], row => Day(row.Time)), kind),
            period
        );
    }

    private static string Day(int day) => Epoch.AddDays(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static Func<Row, object> Words(string failedAndNot) => row => failedAndNot.Split('/')[row.Failed ? 0 : 1];

    private static string Write(Row[] rows, Random random, params (string Heading, Func<Row, object> Cell)[] columns)
    {
        random.Shuffle(columns);
        string separator = random.Pick([",", ";", "\t"]);
        var lines = rows.Select(row => string.Join(separator, columns.Select(column => column.Cell(row))));
        return string.Join('\n', lines.Prepend(string.Join(separator, columns.Select(column => column.Heading))));
    }

    /// <param name="Since">The time of the unit's row before.</param>
    public sealed record Row(string Unit, int Since, int Time, bool Failed, int Count = 1);
}

file static class Choices
{
    public static string Pick(this Random random, string[] choices) => choices[random.Next(choices.Length)];
}
