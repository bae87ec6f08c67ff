using System.Text;
using Optimizer.Engine;

// Usage: Library SCENARIO OUTPUT-FOLDER
using var cancellation = new CancellationTokenSource(TimeSpan.FromMinutes(5));
var progress = new Progress<StudyProgress>(step => Console.Error.Write($"\r{step.Stage} {step.Fraction:P0}   "));

Findings findings = await Study.Load(args[0]).RunAsync(progress, cancellation.Token);
Console.WriteLine(findings.Advice);
foreach (RatedPolicy policy in findings.Front.OrderBy(each => each.CostRate).Take(3))
{
    string decisions = $"T={policy.ReplacementAge} y={policy.Spares} m={policy.FailureLimit}";
    Console.WriteLine($"{decisions}: {policy.CostRate:F1} ± {policy["cost_rate_se"]:F1}");
}

findings.Save(args[1]);

// A scenario can also be built in code, with the keys of a file.
var bearing = Study.From(
    new
    {
        failure = new
        {
            model = "weibull",
            scale = 1000,
            shape = 2,
        },
        replacement = new { planned = 100, corrective = 1000 },
    }
);
Console.WriteLine((await bearing.With("failure.shape", 3).RunAsync()).Recommendation?.ReplacementAge);

// Inputs can come from memory. Here a table is fitted, and a scenario then names the saved fit.
var lives = StudyInput.FromText("lives.csv", "time,failed\n410,1\n720,1\n880,1\n1010,1\n1150,1\n1500,0");
RecordFindings fit = await RecordStudy.Of(lives).With("fit.model", "weibull").RunAsync();
Console.WriteLine($"Shape {fit.Models[0].Parameters["shape"]:F2}");

const string Pump = """
    failure: { fit: fit.json }
    replacement: { planned: 100, corrective: 1000 }
    """;
var files = new Dictionary<string, byte[]> { ["fit.json"] = Encoding.UTF8.GetBytes(fit.ToJson()) };
var pump = Study.Of(StudyInput.FromText("pump.yaml", Pump, files));
PolicyFindings judged = await pump.EvaluateAsync([new { T = 300 }, new { T = "never" }]);
foreach (RatedPolicy policy in judged.Policies)
    Console.WriteLine($"T={policy.ReplacementAge}: {policy.CostRate:F3}");
