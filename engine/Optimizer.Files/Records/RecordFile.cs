using Optimizer.Files.Input;
using Optimizer.Files.Tables;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>
/// Reads a CSV, TSV or xlsx table of failures. Whatever is wrong with it is an <see cref="InputException"/>.
/// </summary>
internal static class RecordFile
{
    /// <param name="source">The file's name in messages.</param>
    public static PlantRecords Parse(byte[] content, string source, RecordSettings settings)
    {
        var table = Table.Open(content, source, settings.Format, names => new ColumnMatch(names, settings).Quality);
        var layout = new Layout(table, settings);
        if (table.Rows == 0)
            throw new InputException(table.HeaderPlace, "there are no rows below the header");
        table.CheckWidths();
        table.CheckForTotal();

        bool isStopLog = layout.Shape.Kind == TableKind.StopLog;
        var records = isStopLog ? StopLogReader.Read(table, layout, settings) : ReadNumeric(table, layout, settings);
        if (records.Groups.Count > 0)
            return records;

        string whyEmpty = isStopLog
            ? "the log holds no operating time; "
                + "give the period of observation with the setting `from` and the setting `to`"
            : "every count is 0";
        throw new InputException(table.Place, whyEmpty);
    }

    /// <summary>Reads lives or a history, whose times are numbers and not dates.</summary>
    private static PlantRecords ReadNumeric(Table table, Layout layout, RecordSettings settings)
    {
        var kind = layout.Shape.Kind;
        var notes = table.Notes;
        var unit = layout.UnitOfNumbers();
        if (settings.From is not null || settings.To is not null)
            notes.Warnings.Add("The setting `from` and the setting `to` were ignored: they apply only to a stop log.");

        bool hasOutcomes = layout[Column.Failed] is not null || layout[Column.Censored] is not null;
        if (!hasOutcomes && kind != TableKind.InspectedLives)
            notes.Reading.Add("There is no `failed` column, so every row is a failure.");

        var groups =
            kind == TableKind.History
                ? HistoryReader.Read(table, layout, settings)
                : new LivesReader(table, layout, settings).Read();
        notes.Reading.Add($"Times are in {unit.Plural}.");
        return new PlantRecords(kind, unit.Name, groups, notes.Reading, notes.Warnings);
    }
}
