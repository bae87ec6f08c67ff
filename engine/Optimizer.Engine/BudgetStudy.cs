using Optimizer.Engine.Requests;
using Optimizer.Engine.UseCases;
using static System.FormattableString;

namespace Optimizer.Engine;

/// <summary>
/// Saved results on disk, to share one budget among. It never changes, so threads may share it. Nothing is read until
/// it runs.
/// </summary>
public sealed class BudgetStudy
{
    private readonly IReadOnlyList<string> _paths;
    private readonly StudyOptions _options;

    private BudgetStudy(IReadOnlyList<string> paths, StudyOptions options)
    {
        _paths = paths;
        _options = options;
    }

    /// <summary>Takes the <c>result.json</c> files of runs, their folders, and the folders of batches.</summary>
    /// <exception cref="ArgumentException">There is no path.</exception>
    public static BudgetStudy Of(IEnumerable<string> paths, StudyOptions? options = null)
    {
        List<string> given = [.. paths];
        return given.Count > 0
            ? new(given, options ?? StudyOptions.Default)
            : throw new ArgumentException("Give at least one path.", nameof(paths));
    }

    /// <summary>Picks one policy from each front, at the least total yearly cost.</summary>
    /// <param name="limit">On the total investment.</param>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ScenarioException">A result or the limit is not valid, or a time unit has no year.</exception>
    public Task<BudgetFindings> RunAsync(
        double limit,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        return _options.RunAsync(ShareAsync, progress, cancellationToken);

        async Task<BudgetFindings> ShareAsync(Job job)
        {
            var budget = new BudgetUseCase(_paths, new TypedText(Invariant($"{limit:R}"), nameof(limit)));
            return new BudgetFindings(await budget.RunAsync(job), budget.Inputs);
        }
    }
}
