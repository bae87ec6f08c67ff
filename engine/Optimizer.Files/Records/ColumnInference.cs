using Optimizer.Files.Input;
using Optimizer.Files.Tables;
using static Optimizer.Files.Records.Column;

namespace Optimizer.Files.Records;

/// <summary>
/// Completes a match from other tools' headings and from the columns' values. A meaning is taken only where it is
/// certain, or with a warning that names the other reading.
/// </summary>
internal sealed class ColumnInference(Table table, ColumnMatch match)
{
    private List<string> Warnings => table.Notes.Warnings;

    private bool HasLength => match.Has(Time) || match.Has(TimeBetween) || (match.Has(Lower) && match.Has(Upper));

    /// <summary>As "start, end, kind", whose numbers are a spreadsheet's days if they can be.</summary>
    private bool HasDates =>
        match.ValuesOf(Start) is { } values
        && (values.AreDates || (values.MayBeDates && (match.Has(Kind) || NamesDate(Start) || !match.Has(End))));

    public void Run()
    {
        ReadTimeAsMoment();
        foreach (var other in OtherNames.All.Where(other => MayAdd(other.Column)))
            match.Find(other);

        ReadCounts();
        new OutcomeInference(table, match).Run();
        ReadBounds();
        ReadLooseTime();
        if (HasDates)
            SettleLog();
        else
            SettleUnits();
    }

    /// <summary>A plain table keeps its kind: other names may only add to it.</summary>
    private bool MayAdd(Column column)
    {
        if (!match.IsPlain || !HasLength)
            return true;
        bool completesBounds = column == Lower || column == Upper || column == End;
        return completesBounds ? match.Has(Time) : column != Time && column != TimeBetween && !column.IsMoment;
    }

    private bool NamesDate(Column column) => match.HeadingOf(column)!.Key.Contains("dat", StringComparison.Ordinal);

    private string NameOf(Column column) => Spelling.Quote(table.Names[match.Found[column][0]]);

    /// <summary>"time" may hold timestamps, or the time of day of a date beside it.</summary>
    private void ReadTimeAsMoment()
    {
        if (match.Has(Start) || match.ValuesOf(Time) is not { AreNumbers: false } times)
            return;
        if (times.AreDates)
        {
            match.Move(Time, Start);
            return;
        }

        int[] dates = [.. match.Unclaimed.Where(index => match.ValuesAt(index).AreDates)];
        if (times.AreClocks && dates is [int date])
        {
            match.Move(Time, Start);
            match.Found[Start] = [date, match.Found[Start][0]];
        }
    }

    /// <summary>"failed" and "censored" may count units, or list their ages, as well as flag them.</summary>
    private void ReadCounts()
    {
        bool flagsMayCount = match.Has(Inspected) || match.Has(Suspensions) || HoldsNumbers(Censored);
        bool isCalledFailed = match.HeadingOf(Failed)?.Stem is "failed" or "failure" or "fail" or "falha";
        if (isCalledFailed && !match.Has(Failures) && match.ValuesOf(Failed)!.AreNumbers)
        {
            // A stray 2 among flags is a slip, so counts need a column that they are counted out of, or against.
            bool hasPartner = flagsMayCount || match.Has(Censored) || match.HeadingOf(Count)?.Key == "n";
            if (flagsMayCount || (hasPartner && HoldsNumbers(Failed)))
                match.Move(Failed, Failures);
        }

        if (!match.Has(Failures))
            return;
        if (match.ValuesOf(Censored) is { AreNumbers: true } && !match.Has(Suspensions) && !match.Has(Failed))
            match.Move(Censored, Suspensions);
        if (match.Has(Count) && !match.Has(Inspected) && !match.Has(Suspensions) && !match.HasOutcome)
            match.Move(Count, Inspected);
    }

    private bool HoldsNumbers(Column column) => match.ValuesOf(column) is { AreNumbers: true, AreFlags: false };

    /// <summary>Two ages in a row bound a failure, or else a stretch of observation.</summary>
    private void ReadBounds()
    {
        if (match.Has(Time) && match.HeadingOf(End)?.Key == "time2" && !match.Has(Start))
            match.Move(Time, Start);
        if (match.Has(Time) && match.HeadingOf(Lower) is { IsLastInspection: true } && !match.Has(Upper))
            match.Move(Time, Upper);
        if (match.Has(Time) && match.ByOwnName.Contains(Time) && !match.ByOwnName.Contains(Upper))
            match.Found.Remove(Upper);
        if (HasDates || HasLength || !match.Has(Start) || !match.Has(End))
            return;

        var outcomes = match.ValuesOf(Failed) ?? match.ValuesOf(Censored) ?? match.ValuesOf(Kind);
        if (outcomes is null || OutcomeWords.AnyNamesInterval(outcomes) || match.ValuesOf(End)!.HasBlanks)
        {
            match.Move(Start, Lower);
            match.Move(End, Upper);
        }
        else if (match.ValuesOf(Unit) is not { HasRepeats: true })
        {
            Warnings.Add(
                $"{NameOf(Start)} was read as the age at which observation began. If a failure lies somewhere between "
                    + $"that and {NameOf(End)}, name them `lower` and `upper` with the setting `columns`."
            );
            match.Move(Start, Entry);
            match.Move(End, Time);
        }
    }

    private void ReadLooseTime()
    {
        bool hasLivesByDate = match.Has(Installed) && match.Has(Removed);
        if (HasLength || match.Has(Meter) || match.FindLooseTime() is not { } index)
            return;
        if (!HasDates && !hasLivesByDate)
        {
            match.Found[Time] = [index];
        }
        else if (!match.IsPlain && !match.Has(End))
        {
            Warnings.Add(
                $"Times come from the dates, and {Spelling.Quote(table.Names[index])} was ignored. If it holds lives or "
                    + "a meter's readings, name it `time` or `meter` with the setting `columns`."
            );
        }
    }

    private void SettleLog()
    {
        bool isPlainLog = match.IsPlain && match.ByOwnName.IsSupersetOf([Start, End, Kind]);
        if (isPlainLog && match.Has(Meter) && !match.Given.Contains(Meter))
        {
            Warnings.Add(
                $"Times come from the dates. To go by {NameOf(Meter)}, name it `meter` with the setting `columns`."
            );
            match.Found.Remove(Meter);
        }

        if (isPlainLog)
            return;
        if (HasLength)
        {
            SettleUnits();
            return;
        }

        // One row for each part, from its fitting to its failure, is a life and no log.
        bool hasOneRowEach = match.ValuesOf(Unit) is not { HasRepeats: true };
        if (match.Has(Installed) && !match.Has(Removed) && hasOneRowEach)
            match.Move(Start, Removed);
        else
            match.Find(OtherNames.Component);
    }

    /// <summary>Rows that share a label may be one unit's history, or separate lives on one machine.</summary>
    private void SettleUnits()
    {
        if (!HasDates && !match.Has(End))
            match.Found.Remove(Start);
        bool repeats = match.Has(Unit) && (match.ByOwnName.Contains(Unit) || match.ValuesOf(Unit)!.HasRepeats);
        if (match.Has(Meter) && !HasLength && !repeats)
            match.Move(Meter, Time);
        if (!match.Has(Unit) || match.ByOwnName.Contains(Unit))
            return;
        if (repeats && (!match.Has(Time) || match.Has(TimeBetween) || HistoryPattern.IsIn(table, match)))
            return;

        if (repeats)
        {
            Warnings.Add(
                $"Every row was read as a life of its own, though {NameOf(Unit)} repeats. If the times count on through "
                    + "a unit's repairs, name that column `unit` with the setting `columns`."
            );
        }

        match.Found.Remove(Unit);
    }
}
