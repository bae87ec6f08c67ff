using Optimizer.Core.Models;
using Optimizer.Files.Documents;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads a <c>posterior</c>: equally long lists of draws, laid out like the model. A parameter left out keeps its value.</summary>
internal static class PosteriorReader
{
    public static ImmutableArray<ModelSpec> Read(Field field, ModelSpec model)
    {
        if (!field.IsPresent)
            return [];

        List<int> lengths = [];
        var drawAt = Read(field.Section(), model, lengths);
        if (
            lengths.Count > 0
            && lengths.TrueForAll(length => length == lengths[0])
            && lengths[0] <= FailureMode.MaxDraws
        )
            return [.. Enumerable.Range(0, lengths[0]).Select(drawAt)];
        field.Fail(
            $"give a list of draws for at least one parameter, all equally long and of at most {FailureMode.MaxDraws} draws"
        );
        return [];
    }

    private static Func<int, ModelSpec> Read(Section section, ModelSpec model, List<int> lengths)
    {
        double[][] lists =
        [
            .. model.Plugin.Parameters.Select(
                (parameter, i) =>
                    parameter.Choices.Count > 0
                        ? []
                        : section[parameter.Name]
                            .Items()
                            .Select(item => item.Number(NumberRange.Of(parameter)) ?? model.Values[i])
                            .ToArray()
            ),
        ];
        lengths.AddRange(lists.Select(list => list.Length).Where(length => length > 0));
        var lifeAt = model.Life is null ? null : Read(section["life"].Section(), model.Life, lengths);
        return draw => new ModelSpec(
            model.Plugin,
            [.. lists.Select((list, i) => list.Length > 0 ? list[draw] : model.Values[i])],
            lifeAt?.Invoke(draw)
        );
    }
}
