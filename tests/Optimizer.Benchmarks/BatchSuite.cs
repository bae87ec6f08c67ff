namespace Optimizer.Benchmarks;

/// <summary>Compressor-sized scenarios in one process, against one process each.</summary>
internal static class BatchSuite
{
    public static void Measure(Bench bench)
    {
        double before = bench.Compressor().Seconds;
        Measurement hundred = Batch(100),
            thousand = Batch(1000);
        bench.AtMost(
            "share of the time of 1,000 separate runs",
            thousand.Seconds / (500 * (before + bench.Compressor().Seconds)),
            0.5
        );
        bench.AtMost("times the memory of 100", thousand.Megabytes / hundred.Megabytes, 1.2);

        Measurement Batch(int count)
        {
            string assets = bench.Scratch.Write(
                "assets.csv",
                "name,failure.q\n"
                    + string.Concat(Enumerable.Range(0, count).Select(i => $"unit {i},{0.6 + (0.2 * i / count)}\n"))
            );
            return bench.Optimizer(
                $"batch of {count}",
                1,
                "batch",
                Repository.Scenario("compressor"),
                "--assets",
                assets,
                "--out",
                $"batch-{count}"
            );
        }
    }
}
