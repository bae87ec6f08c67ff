using System.Text.Json.Nodes;
using Optimizer.Files.Fronts;
using Optimizer.Files.Output;
using Optimizer.Replacement.Policies;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine.Answers;

/// <summary>The figures of given policies, in the order given.</summary>
internal sealed class EvaluateAnswer(Scenario scenario, IReadOnlyList<ReplacementEvaluation> evaluations) : Answer
{
    private const string TableFile = "policies.csv";
    private const string DocumentFile = "policies.json";

    public static string[] FileNames => [TableFile, DocumentFile];

    public Scenario Scenario => scenario;

    public IReadOnlyList<ReplacementEvaluation> Evaluations => evaluations;

    public override IEnumerable<string> Summary() => PolicySummary.OfEvaluations(scenario, evaluations);

    public override JsonNode Document() => ResultDocument.OfEvaluate(scenario, evaluations, Warnings);

    public void Save(Destination destination, CancellationToken cancellation)
    {
        var table = new OutputFile(TableFile, new FrontTable(scenario).ToCsv(evaluations));
        var document = new OutputFile(DocumentFile, Json.ToBytes(Document()));
        destination.Write([table, document], cancellation);
    }
}
