using System.Text;
using Optimizer.Files.Output;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine;

/// <summary>The result of a <see cref="Study"/>.</summary>
public sealed class Findings
{
    private readonly RunRecord _record;
    private readonly IReadOnlyList<string> _inputs;

    internal Findings(RunRecord record, IReadOnlyList<string> inputs)
    {
        (_record, _inputs) = (record, inputs);
        var (result, scenario) = (record.Result, record.Result.Scenario);
        Front = [.. result.Front.Select(evaluation => new RatedPolicy(scenario, evaluation))];
        Recommendation = result.Advice is null ? null : new RatedPolicy(scenario, result.Advice.Chosen);
        Advice =
            result.Advice is not null && new AdviceWords(scenario, result.Advice) is var words
                ? string.Join(' ', [words.Action, .. words.Consequences, .. words.Remarks])
                : LimitWords.Infeasible(scenario, result.Nearest!);
    }

    /// <summary>The rows of <c>front.csv</c>; empty if no policy is feasible.</summary>
    public IReadOnlyList<RatedPolicy> Front { get; }

    /// <summary>Null if no policy is feasible.</summary>
    public RatedPolicy? Recommendation { get; }

    /// <summary>The recommendation in plain words, or the limit that no policy meets.</summary>
    public string Advice { get; }

    /// <summary>The text of <c>result.json</c>, which holds everything else.</summary>
    public string ToJson() => Encoding.UTF8.GetString(Json.ToBytes(ResultDocument.OfRun(_record)));

    /// <summary>Writes <c>front.csv</c>, <c>result.json</c> and <c>report.html</c>, whole or not at all.</summary>
    /// <exception cref="ScenarioException">The folder cannot be written to, or an input would be overwritten.</exception>
    /// <exception cref="InvalidOperationException">No policy is feasible.</exception>
    public void Save(string folder)
    {
        if (Recommendation is null)
            throw new InvalidOperationException(Advice);
        ScenarioException
            .Translate(() => new OutputFolder(folder, RunRecord.FileNames, _inputs))
            .Write(_record.Files(withReport: true), CancellationToken.None);
    }
}
