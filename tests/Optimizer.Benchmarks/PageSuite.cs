using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Optimizer.Benchmarks;

/// <summary>
/// How soon a warm server answers a changed cost, report included, and what many changes do to its memory.
/// </summary>
internal static class PageSuite
{
    private const int Changes = 21;
    private const int Rounds = 6;

    public static void Measure(Bench bench)
    {
        double run = bench.Compressor().Seconds;
        using var server = Process.Start(
            new ProcessStartInfo(bench.Tool, ["serve", "--no-browser"]) { RedirectStandardOutput = true }
        )!;
        try
        {
            using var client = new PageClient(new Uri(server.StandardOutput.ReadLine()!));
            MeasureAsync(bench, server, client, run).GetAwaiter().GetResult();
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task MeasureAsync(Bench bench, Process server, PageClient client, double run)
    {
        var compressor = await client.OpenAsync("compressor");
        await MedianSecondsAsync(client, compressor, firstCost: 900);
        double warm = await MedianSecondsAsync(client, compressor, firstCost: 1300);
        Console.WriteLine($"{"a changed cost, warm", -52}{warm, 9:F3} s");
        bench.AtMost("times as long as a whole run", warm / run, 0.5);

        List<double> megabytes = [];
        for (int round = 0; round < Rounds; round++)
        {
            await client.ChangeRapidlyAsync(compressor, tabs: 8, changesEach: 25, firstCost: 1000 + round);
            server.Refresh();
            megabytes.Add(server.WorkingSet64 >> 20);
        }

        Console.WriteLine($"MB after each 200 changes in 8 tabs: {string.Join(", ", megabytes)}");
        double growth = megabytes[(Rounds / 2)..].Average() / megabytes[..(Rounds / 2)].Average();
        bench.AtMost("times the memory of the earlier rounds", growth, 1.25);
    }

    private static async Task<double> MedianSecondsAsync(PageClient client, JsonNode compressor, int firstCost)
    {
        List<double> seconds = [];
        for (int change = 0; change < Changes; change++)
        {
            var watch = Stopwatch.StartNew();
            var reply = await client.AdviseAsync(PageClient.WithPlannedCost(compressor, firstCost + change));
            seconds.Add(watch.Elapsed.TotalSeconds);
            if (reply["problems"] is { } problems)
                throw new InvalidOperationException(problems.ToString());
        }

        return seconds.Order().ElementAt(Changes / 2);
    }
}
