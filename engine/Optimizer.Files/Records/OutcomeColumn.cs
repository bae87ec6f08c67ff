using System.Runtime.CompilerServices;
using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Reads which rows are failures, from a <c>kind</c>, <c>failed</c> or <c>censored</c> column.</summary>
internal static class OutcomeColumn
{
    /// <summary>Without such a column, every row is a failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] Read(Table table, Layout layout, RecordSettings settings)
    {
        bool[] failed = new bool[table.Rows];
        int? outcomeColumn = layout[Column.Kind] ?? layout[Column.Failed] ?? layout[Column.Censored];
        if (outcomeColumn is not { } column)
        {
            Array.Fill(failed, true);
            return failed;
        }

        var cells = new CategoricalColumn(table, column);
        bool?[] isFailureByCode = OutcomeWords.Interpret(cells.Categories, layout, settings);
        var codes = cells.Codes;
        for (int row = 0; row < failed.Length; row++)
        {
            if (isFailureByCode[codes[row]] is { } isFailure)
                failed[row] = isFailure;
            else
                table.Fail(row, column, WhyRefused(layout));
        }

        return failed;
    }

    private static string WhyRefused(Layout layout)
    {
        string validWords = layout[Column.Kind] is null ? "1 or 0" : "corrective or preventive";
        return $"does not say whether the unit failed; write {validWords}, "
            + "or give your words with the setting `corrective` and the setting `preventive`";
    }
}
