using Optimizer.Core.Execution;
using Optimizer.Files.Systems;
using Optimizer.Systems;
using Optimizer.Systems.Results;

namespace Optimizer.Tests.Systems;

public class AssessorTests
{
    [Fact]
    public async Task A_simulation_runs_when_the_assessment_was_started_on_the_only_thread()
    {
        var system = SystemFile.Load(Repository.Scenario("systems/centrifuge-ageing"), Cases.Catalogue).System;
        var pipeline = new Pipeline(new Workers(threads: 1));

        var running = pipeline.StartAsync(() => Assessor.RunAsync(system, pipeline));
        var assessment = await running.WaitAsync(TimeSpan.FromMinutes(2));

        Assert.Equal(AvailabilityMethod.Simulation, assessment.Availability!.Method);
    }
}
