using System.Text.Json;
using Optimizer.Core.Execution;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine;

/// <summary>
/// A valid scenario, ready to run. It never changes, so threads may share it. A scenario that names records is fitted
/// as it is read.
/// </summary>
public sealed class Study
{
    private const string InCode = "scenario";
    private readonly ScenarioFile _file;
    private readonly StudyOptions _options;

    private Study(ScenarioFile file, StudyOptions options) => (_file, _options) = (file, options);

    /// <summary>The scenario's name.</summary>
    public string Name => _file.Scenario.Name;

    /// <summary>What was odd in the scenario or doubtful in its fit.</summary>
    public IReadOnlyList<string> Warnings => _file.Warnings;

    /// <summary>Reads a scenario file in YAML or JSON, or a saved <c>result.json</c>.</summary>
    /// <exception cref="ScenarioException">The file or a plugin folder is not valid.</exception>
    public static Study Load(string path, StudyOptions? options = null) =>
        Open(path, problems => YamlLoader.LoadFile(path, problems), options);

    /// <summary>Reads a scenario from YAML or JSON text. Paths in it start at the working folder.</summary>
    /// <exception cref="ScenarioException">The text or a plugin folder is not valid.</exception>
    public static Study Parse(string text, StudyOptions? options = null) =>
        Open(InCode, problems => YamlLoader.Load(text, InCode, problems), options);

    /// <summary>Builds a scenario from anonymous objects or dictionaries that have the keys of a scenario file.</summary>
    /// <exception cref="ScenarioException">The scenario or a plugin folder is not valid.</exception>
    public static Study From(object scenario, StudyOptions? options = null) =>
        Parse(JsonSerializer.Serialize(scenario), options);

    /// <summary>The same scenario with one key changed, such as <c>failure.q</c>. A value of null removes the key.</summary>
    /// <exception cref="ScenarioException">The result is not valid.</exception>
    public Study With(string key, object? value) =>
        ScenarioException.Translate(() =>
            new Study(
                _file.With(
                    new Override(
                        key,
                        YamlLoader.LoadValue(JsonSerializer.Serialize(value), new Place(key), new Problems())
                    )
                ),
                _options
            )
        );

    /// <summary>Searches the policies. The same scenario gives the same findings here and on the command line.</summary>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="ScenarioException">The run passed a stated limit.</exception>
    /// <exception cref="InvalidOperationException">A plugin failed; the message names it and its input.</exception>
    public Task<Findings> RunAsync(
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var options = new Pipeline(
            new Workers(_options.Threads),
            step => progress?.Report(new StudyProgress(step.Stage, (double)step.Done / step.Total)),
            cancellationToken
        );
        return Task.Factory.StartNew(
            () => ScenarioException.Translate(Run),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        Findings Run() =>
            new(
                new RunRecord(
                    _file.WithinLimits(() =>
                        options.Await(() => PolicyStudy.RunAsync(_file.Scenario, options, analyse: true))
                    ),
                    _file.Warnings,
                    [],
                    (FitRecord?)_file.Fits
                ),
                _file.Inputs
            );
    }

    private static Study Open(string path, Func<Problems, Node> read, StudyOptions? options) =>
        ScenarioException.Translate(() =>
        {
            options ??= new StudyOptions();
            var catalogue = options.Catalogue;
            if (catalogue.Problems.Count > 0)
                throw new InputException([
                    .. catalogue.Problems.Select(problem => new Problem(new Place(problem.Path), problem.Reason)),
                ]);

            var problems = new Problems();
            return new Study(
                new ScenarioFile(
                    read(problems),
                    new ReadingContext(catalogue, path, new Pipeline(new Workers(options.Threads)))
                    {
                        Fit = RecordedModes.Fit,
                    },
                    [],
                    problems
                ),
                options
            );
        });
}
