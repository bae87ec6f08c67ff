using Optimizer.Engine;

// Usage: Library SCENARIO OUTPUT-FOLDER
using var cancellation = new CancellationTokenSource(TimeSpan.FromMinutes(5));
var progress = new Progress<StudyProgress>(step => Console.Error.Write($"\r{step.Stage} {step.Fraction:P0}   "));

Findings findings = await Study.Load(args[0]).RunAsync(progress, cancellation.Token);
Console.WriteLine(findings.Advice);
foreach (RatedPolicy policy in findings.Front.OrderBy(each => each.CostRate).Take(3))
    Console.WriteLine(
        $"T={policy.ReplacementAge} y={policy.Spares} m={policy.FailureLimit}: {policy.CostRate:F1} ± {policy["cost_rate_se"]:F1}"
    );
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
