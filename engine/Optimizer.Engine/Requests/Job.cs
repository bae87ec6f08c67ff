using Optimizer.Core.Execution;

namespace Optimizer.Engine.Requests;

/// <param name="Fraction">Of this stage, from 0 to 1.</param>
internal sealed record JobProgress(string Stage, double Fraction);

/// <summary>One piece of work under way in a workspace, with its own progress and cancellation.</summary>
internal sealed record Job(Workspace Workspace, Pipeline Pipeline)
{
    public CancellationToken Cancellation => Pipeline.Cancellation;

    /// <param name="report">Called from any thread.</param>
    public Job Reporting(Action<JobProgress> report)
    {
        return this with { Pipeline = Pipeline with { Progress = Report } };

        void Report(RunProgress step) =>
            report(new JobProgress(step.Stage, (double)step.Done / Math.Max(1, step.Total)));
    }

    public Job WithoutProgress() => this with { Pipeline = Pipeline with { Progress = null } };
}
