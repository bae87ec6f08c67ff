using Optimizer.Engine.Requests;
using Optimizer.Engine.UseCases;

namespace Optimizer.Engine;

/// <summary>
/// A system to assess. It never changes, so threads may share it. Nothing is read until it runs, since a key may be
/// what completes the file.
/// </summary>
public sealed class SystemStudy
{
    private readonly InputRef _input;
    private readonly StudySettings _settings;

    private SystemStudy(InputRef input, StudySettings settings)
    {
        _input = input;
        _settings = settings;
    }

    /// <summary>Takes a system in YAML, or a fault tree in Open-PSA.</summary>
    public static SystemStudy Of(StudyInput input, StudyOptions? options = null) =>
        new(input.Reference, StudySettings.Of(options));

    /// <summary>
    /// The same study with one key of the system changed, such as <c>mission</c>. A value of null removes the key.
    /// </summary>
    public SystemStudy With(string key, object? value) => new(_input, _settings.With(key, value));

    /// <summary>Reads the system, and finds its reliability and availability.</summary>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ScenarioException">The system is not valid, or passes a stated limit.</exception>
    /// <exception cref="InvalidOperationException">A plugin failed; the message names it and its input.</exception>
    public Task<SystemFindings> RunAsync(
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => _settings.Options.RunAsync(AssessAsync, progress, cancellationToken);

    private async Task<SystemFindings> AssessAsync(Job job)
    {
        var assessment = new AssessUseCase(_input, _settings.Changes, job.Workspace);
        return new SystemFindings(await assessment.RunAsync(job), assessment.Inputs);
    }
}
