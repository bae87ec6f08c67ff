using Optimizer.Core;
using Optimizer.Core.Execution;

namespace Optimizer.Tests.Simulation;

public class PipelineTests
{
    [Fact]
    public void Every_job_runs_once_though_there_are_more_than_the_queue_holds()
    {
        var pipeline = new Pipeline(new Workers(2));
        int[] runs = new int[5000];
        pipeline.Run(runs.Length, job => Interlocked.Increment(ref runs[job]));
        Assert.All(runs, count => Assert.Equal(1, count));
    }

    [Fact]
    public void A_fault_comes_out_as_itself_and_stops_the_queue()
    {
        var pipeline = new Pipeline(new Workers(1));
        int started = 0;
        Assert.Throws<FormatException>(() => pipeline.Run(5000, _ =>
            {
                if (++started == 3)
                    throw new FormatException();
            }));
        Assert.Equal(3, started);
    }

    [Theory]
    [InlineData("Drawing paths")]
    [InlineData("Searching")]
    [InlineData("Confirming")]
    public void A_study_can_be_cancelled_at_any_stage(string stage)
    {
        using var source = new CancellationTokenSource();
        var options = new Pipeline(new Workers(), Cancellation: source.Token, Progress: progress =>
        {
            if (progress.Stage == stage)
                source.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => PolicyStudy.Run(Cases.Shipped("compressor"), options));
    }
}
