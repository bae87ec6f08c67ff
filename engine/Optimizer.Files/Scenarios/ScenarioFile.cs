using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Replacement.Policies;
using Optimizer.Replacement.Simulation;

namespace Optimizer.Files.Scenarios;

/// <summary>A scenario together with the document it came from, so that a later problem can still name its line.</summary>
internal sealed class ScenarioFile
{
    private readonly Node _root;
    private readonly ReadingContext _context;
    private readonly DocumentReader _document;

    public ScenarioFile(Node root, ReadingContext context, IEnumerable<Override> overrides, Problems problems)
    {
        // A saved result holds its scenario, which is how a run is repeated. The doubts about its fit still stand.
        IEnumerable<string> savedWarnings = [];
        if (root is Mapping saved && saved.Find("format") is not null && saved.Find("scenario") is { } entry)
        {
            SavedFormat.Check(saved);
            savedWarnings = ((saved.Find("warnings")?.Value as Sequence)?.Items ?? [])
                .Select(item => (item as Scalar)?.Text)
                .OfType<string>();
            root = entry.Value;
        }

        if (Systems.SystemFile.IsSystem(root))
            throw new InputException(
                new Place(context.Path),
                "this is a system, not a scenario; use `optimizer assess`"
            );

        (_root, _context) = (overrides.Aggregate(root, (node, each) => each.ApplyTo(node)), context);
        _document = new DocumentReader(_root, problems);
        Scenario = WithinLimits(() =>
        {
            var scenario = ScenarioReader.Read(_document, context);
            SampleLimits.Check(scenario);
            return scenario;
        });
        Warnings = [.. savedWarnings.Union(problems.Warnings.Select(warning => warning.ToString()))];
    }

    public Scenario Scenario { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="ReadingContext.Inputs"/>
    public IReadOnlyList<string> Inputs => _context.Inputs;

    /// <summary>Those that the scenario made from its records, if any.</summary>
    public object? Fits => _context.Fits;

    public static ScenarioFile Load(ReadingContext context, params IEnumerable<Override> overrides)
    {
        var problems = new Problems();
        return new ScenarioFile(YamlLoader.LoadFile(context.Path, problems), context, overrides, problems);
    }

    /// <summary>The same file with one more key overridden.</summary>
    public ScenarioFile With(Override change) =>
        new(
            _root,
            new ReadingContext(_context.Catalogue, _context.Path, _context.Options) { Fit = _context.Fit },
            [change],
            new Problems()
        );

    /// <inheritdoc cref="DocumentReader.WithinLimits"/>
    public T WithinLimits<T>(Func<T> work) => _document.WithinLimits(work);
}
