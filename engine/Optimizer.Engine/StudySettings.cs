using Optimizer.Engine.Requests;

namespace Optimizer.Engine;

/// <summary>The options and the changed keys of a study that reads nothing until it runs.</summary>
internal sealed record StudySettings(StudyOptions Options, ImmutableList<Setting> Changes)
{
    public static StudySettings Of(StudyOptions? options) => new(options ?? StudyOptions.Default, []);

    public StudySettings With(string key, object? value)
    {
        var change = ScenarioException.Translate(() => Setting.OfObject(key, value));
        return this with { Changes = Changes.Add(change) };
    }
}
