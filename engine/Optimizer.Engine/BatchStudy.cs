using Optimizer.Engine.Requests;
using Optimizer.Engine.UseCases;

namespace Optimizer.Engine;

/// <summary>
/// Many scenarios on disk, each with a folder for its results, so that only those which have changed are run again. It
/// never changes, so threads may share it. Nothing is read until it runs.
/// </summary>
public sealed class BatchStudy
{
    private readonly IReadOnlyList<string> _paths;
    private readonly TypedText? _assets;
    private readonly StudySettings _settings;

    private BatchStudy(IReadOnlyList<string> paths, TypedText? assets, StudySettings settings)
    {
        _paths = paths;
        _assets = assets;
        _settings = settings;
    }

    /// <summary>Takes scenario files, folders of them, or patterns with <c>*</c> and <c>**</c>.</summary>
    public static BatchStudy Of(IEnumerable<string> paths, StudyOptions? options = null) =>
        new([.. paths], assets: null, StudySettings.Of(options));

    /// <summary>The same batch with one key changed in every scenario. A value of null removes the key.</summary>
    public BatchStudy With(string key, object? value) => new(_paths, _assets, _settings.With(key, value));

    /// <summary>
    /// Runs the one scenario for each row of a table, whose columns are a name and keys to change. With no scenario,
    /// each row is a whole one.
    /// </summary>
    public BatchStudy WithAssets(string path) => new(_paths, new TypedText(path, Source: path), _settings);

    /// <summary>
    /// Runs the scenarios that have no current result, saving each as it ends, and then writes <c>summary.csv</c> and
    /// <c>index.html</c>. A scenario that is invalid or fails does not stop the others.
    /// </summary>
    /// <param name="folder">For the results. Only one batch at a time may use it.</param>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="cancellationToken">Stops the batch. What has been saved stays valid.</param>
    /// <exception cref="ScenarioException">A path, the table of assets or the folder is not valid.</exception>
    public Task<BatchFindings> RunAsync(
        string folder,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = new BatchRequest(_paths, folder) { Settings = _settings.Changes, Assets = _assets };
        return _settings.Options.RunAsync(RunAllAsync, progress, cancellationToken);

        async Task<BatchFindings> RunAllAsync(Job job)
        {
            var answer = await new BatchUseCase(request, job.Workspace).RunAsync(job);
            return new BatchFindings(answer, folder);
        }
    }
}
