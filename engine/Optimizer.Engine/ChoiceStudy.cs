using Optimizer.Engine.Requests;
using Optimizer.Engine.UseCases;

namespace Optimizer.Engine;

/// <summary>
/// A saved front to choose from again, without simulating. It never changes, so threads may share it. Nothing is read
/// until it runs.
/// </summary>
public sealed class ChoiceStudy
{
    private readonly InputRef _input;
    private readonly StudySettings _settings;

    private ChoiceStudy(InputRef input, StudySettings settings)
    {
        _input = input;
        _settings = settings;
    }

    /// <summary>Takes the <c>result.json</c> of a run, or its folder.</summary>
    public static ChoiceStudy Of(StudyInput input, StudyOptions? options = null) =>
        new(input.Reference, StudySettings.Of(options));

    /// <summary>
    /// The same study with <c>name</c> or a key of <c>limits</c> or <c>decision</c> changed. A value of null removes
    /// the key.
    /// </summary>
    public ChoiceStudy With(string key, object? value) => new(_input, _settings.With(key, value));

    /// <summary>Reads the front and chooses from it.</summary>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ScenarioException">The result or a key is not valid.</exception>
    public Task<Findings> RunAsync(
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => _settings.Options.RunAsync(ChooseAsync, progress, cancellationToken);

    private async Task<Findings> ChooseAsync(Job job)
    {
        var answer = await ChooseUseCase.RunAsync(_input, _settings.Changes, job);
        return new Findings(answer);
    }
}
