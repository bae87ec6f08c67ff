using System.Text.Json.Nodes;
using Optimizer.Engine.Answers;
using Optimizer.Engine.UseCases;

namespace Optimizer.Cli.Slurm;

/// <summary>What was handed to Slurm.</summary>
internal sealed class SubmissionAnswer(SlurmPlan plan, SlurmJobs jobs) : Answer
{
    public override IEnumerable<string> Summary()
    {
        const string Files = $"{BatchUseCase.TableName} and {BatchUseCase.PageName}";
        int count = plan.Pending.Count;
        string tasks = count == 1 ? "1 task" : FormattableString.Invariant($"{count:N0} tasks");
        return
        [
            count == 0
                ? "Every result is current."
                : $"Submitted job array {jobs.Array}, with {tasks} of {plan.Shards}.",
            $"Job {jobs.Merge} will write {Files} to {plan.Folder}. The logs go to {plan.LogFolder}.",
        ];
    }

    public override JsonNode Document()
    {
        var json = StartDocument("submit");
        json["array_job"] = jobs.Array;
        json["merge_job"] = jobs.Merge;
        json["tasks"] = new JsonArray([.. plan.Pending]);
        return json;
    }
}
