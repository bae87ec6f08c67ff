using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>Tells histories in cumulative time from lives that merely share a machine's label.</summary>
internal static class HistoryPattern
{
    /// <summary>
    /// Whether a row marks the start of observation, or each of several units has one row that is no failure, at its
    /// greatest time. That is the end of its observation.
    /// </summary>
    public static bool IsIn(Table table, ColumnMatch match)
    {
        var column = Array.Find([Column.Failed, Column.Censored, Column.Kind], match.Has);
        if (column is null)
            return false;

        var words = new CategoricalColumn(table, match.Found[column][0]);
        var outcomes = new OutcomeWords(words.Categories, column, isRepairable: true).All();
        if (outcomes.Contains(Outcome.Start))
            return true;

        var units = new CategoricalColumn(table, match.Found[Column.Unit][0]);
        double[] lastFailures = new double[units.Categories.Count];
        double?[] ends = new double?[units.Categories.Count];
        for (int row = 0; row < table.Rows; row++)
        {
            int unit = units.Codes[row];
            double time = NumberAt(row, Column.Time) ?? 0;
            if (outcomes[words.Codes[row]] == Outcome.Failure)
                lastFailures[unit] = Math.Max(lastFailures[unit], time);
            else if (ends[unit] is null && NumberAt(row, Column.Count) is not > 1)
                ends[unit] = time;
            else
                return false;
        }

        return ends.Length > 1 && ends.Index().All(end => end.Item >= lastFailures[end.Index]);

        double? NumberAt(int row, Column of) =>
            match.Has(of) ? CellNumber.ParseWithOwnMark(table[row, match.Found[of][0]]) : null;
    }
}
