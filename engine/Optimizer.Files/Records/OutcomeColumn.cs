using System.Runtime.CompilerServices;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Reads which rows are failures, from a <c>kind</c>, <c>failed</c> or <c>censored</c> column.</summary>
internal static class OutcomeColumn
{
    /// <summary>Without such a column, every row is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] Read(Table table, Layout layout, RecordSettings settings)
    {
        bool[] failed = new bool[table.Rows];
        if ((layout[Column.Kind] ?? layout[Column.Failed] ?? layout[Column.Censored]) is not { } column)
        {
            Array.Fill(failed, true);
            return failed;
        }

        var cells = new WordColumn(table, column);
        bool?[] meanings = Interpret(cells.Words, layout, settings);
        var codes = cells.Codes;
        for (int row = 0; row < failed.Length; row++)
        {
            if (meanings[codes[row]] is { } meaning)
                failed[row] = meaning;
            else
                table.Fail(
                    row,
                    column,
                    $"does not say whether the unit failed; write {(layout[Column.Kind] is null ? "1 or 0" : "corrective or preventive")}, or give your words with the setting `corrective` and the setting `preventive`"
                );
        }

        return failed;
    }

    private static bool?[] Interpret(List<string> written, Layout layout, RecordSettings settings)
    {
        var words = written.ConvertAll(word => Letters.Fold(word));
        bool isKind = layout[Column.Kind] is not null,
            yesIsFailure = layout[Column.Censored] is null;

        // A letter's meaning depends on its partner: F/S or T/F, F/S or S/N (sim, não), F/C or C/P.
        bool hasTrue = words.Contains("t"),
            hasNo = words.Contains("n"),
            hasPreventive = words.Contains("p");
        return
        [
            .. words.Select(word =>
                settings.Outcomes.TryGetValue(word, out bool given)
                    ? given
                    : word switch
                    {
                        "corrective"
                        or "cm"
                        or "corretiva"
                        or "correctivo"
                        or "failure"
                        or "failed"
                        or "fail"
                        or "breakdown"
                        or "unplanned" => true,
                        "preventive" or "preventative" or "pm" or "p" or "preventiva" or "preventivo" or "planned" =>
                            false,
                        "c" => isKind || hasPreventive,
                        _ when isKind => (bool?)null,
                        "censored" or "suspended" or "suspension" or "survived" or "running" or "end" => false,
                        "f" => !hasTrue || !yesIsFailure,
                        "s" => hasNo && yesIsFailure,
                        "true"
                        or "t"
                        or "yes"
                        or "y"
                        or "sim"
                        or "si"
                        or "oui"
                        or "ja"
                        or "verdadeiro"
                        or "verdadero"
                        or "vrai"
                        or "wahr" => yesIsFailure,
                        "false" or "no" or "n" or "nao" or "non" or "nein" or "falso" or "faux" or "falsch" =>
                            !yesIsFailure,
                        _ => CellNumber.Parse(word.Replace(',', '.'), '.') switch
                        {
                            1 => yesIsFailure,
                            0 => !yesIsFailure,
                            _ => null,
                        },
                    }
            ),
        ];
    }
}
