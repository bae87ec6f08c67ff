using Optimizer.Fitting.Observations;

namespace Optimizer.Fitting.Statistics;

internal sealed record ModeShare(string Mode, int Stops, double Downtime, double ShareOfStops, double ShareOfDowntime);

internal static class ModeRanking
{
    /// <summary>A stop log's modes, the most frequent first; empty for other tables.</summary>
    public static List<ModeShare> Of(PlantRecords records)
    {
        var modes = records.Groups.Skip(1).Where(_ => records.Kind == TableKind.StopLog).ToList();
        double stops = modes.Sum(mode => mode.RepairTimes.Length),
            downtime = modes.Sum(mode => mode.RepairTimes.Sum());
        return
        [
            .. modes
                .Select(mode => new ModeShare(
                    mode.Name,
                    mode.RepairTimes.Length,
                    mode.RepairTimes.Sum(),
                    mode.RepairTimes.Length / stops,
                    downtime > 0 ? mode.RepairTimes.Sum() / downtime : 0
                ))
                .OrderByDescending(share => share.Stops),
        ];
    }
}
