namespace Optimizer.Benchmarks;

/// <summary>This build against an earlier one, whose command is named by RELEASED_TOOL.</summary>
internal static class ReleaseSuite
{
    public static void Measure(Bench bench)
    {
        if (Environment.GetEnvironmentVariable("RELEASED_TOOL") is not { Length: > 0 } released)
        {
            Console.WriteLine("No earlier release was timed: set RELEASED_TOOL to its command.");
            return;
        }

        Compare("compressor", pairs: 41);
        Compare("gearbox", pairs: 7);

        // Turn about, so that a drift in the machine's speed falls on both alike.
        void Compare(string name, int pairs)
        {
            string[] arguments = ["run", Repository.Scenario(name)];
            List<double> ratios = [];
            for (int i = 0; i < pairs; i++)
                ratios.Add(bench.Once(bench.Tool, arguments).Seconds / bench.Once(released, arguments).Seconds);
            bench.AtMost($"{name}, times as long as the release", ratios.Order().ElementAt(pairs / 2), 1.05);
        }
    }
}
