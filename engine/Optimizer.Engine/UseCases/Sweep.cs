using Optimizer.Core.Execution;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine.UseCases;

/// <summary>A scenario at several values of one key. All keep its seed, so their differences are not noise.</summary>
internal sealed class Sweep
{
    private const int MostValues = 50;
    private readonly string _key;
    private readonly List<(string Value, ScenarioFile File)> _variants;

    /// <summary>Reads <c>KEY=A,B,C</c>, and validates every variant before any is run.</summary>
    public Sweep(string text, ScenarioFile file)
    {
        var place = new Place($"--sweep {text}");
        if (
            text.Split('=', 2) is not [var key, var list]
            || YamlLoader.LoadValue($"[{list}]", place, new Problems()) is not Sequence { Items.Count: > 0 } values
        )
            throw new InputException(place, "write KEY=A,B,C, as in failure.q=0,0.5,1");
        if (values.Items.Count > MostValues)
            throw new InputException(place, $"more than the limit of {MostValues} values");

        _key = key.Trim();
        _variants = [.. values.Items.Select(value => (OptionText.Of(value), file.With(new Override(_key, value))))];
    }

    public SweepResult Run(Pipeline options) =>
        new(
            _key,
            _variants.ConvertAll(variant => new SweepPoint(
                variant.Value,
                variant.File.WithinLimits(() =>
                    options.Await(() => PolicyStudy.RunAsync(variant.File.Scenario, options))
                )
            ))
        );
}
