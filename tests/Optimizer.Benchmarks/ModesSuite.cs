namespace Optimizer.Benchmarks;

/// <summary>The scenarios with modes, servicing and records, against the compressor.</summary>
internal static class ModesSuite
{
    public static void Measure(Bench bench)
    {
        double compressor = bench.Compressor().Seconds;
        Judge("gearbox", "gearbox");
        Judge("gearbox, 2,002 values of P", "gearbox", "--set", "policies.P=[{from: 500, to: 10500, step: 5}, never]");
        Judge("compressor-from-records", "compressor-from-records");
        Judge("centrifuge-from-log", "centrifuge-from-log");

        string threeModes = Repository.PathOf("tests/cases/advice/three-modes.json");
        bench.Optimizer("three modes with servicing and no ranges", 1, "run", threeModes);

        void Judge(string label, string scenario, params string[] options)
        {
            var measured = bench.Optimizer(label, 3, ["run", Repository.Scenario(scenario), .. options]);
            bench.AtMost("times as long as the compressor", measured.Seconds / compressor, 20);
            bench.AtMost("MB", measured.Megabytes, 1000);
        }
    }
}
