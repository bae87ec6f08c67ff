using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads models and durations. What keys a model takes is up to its plugin.</summary>
internal sealed class ModelReader(ReadingContext context, TimeUnit unit)
{
    private readonly ModelCatalogue _catalogue = context.Catalogue;

    public ReadingContext Context => context;

    public TimeUnit Unit => unit;

    /// <summary>A model given by its parameters, with or without a posterior, or by the path of a saved fit.</summary>
    /// <param name="mode">The mode's place among its unit's.</param>
    public UncertainModel? ReadFailure(Section section, int mode) =>
        section.Has("fit") ? Fits.SavedFit.Read(section, context, unit)?.PairedAs(mode)
        : ReadModel(section) is { } model ? new UncertainModel(model, PosteriorReader.Read(section["posterior"], model))
        : null;

    /// <summary>A life model, or a repair process round one.</summary>
    public ModelSpec? ReadModel(Section section, bool lifeOnly = false)
    {
        var field = section.Required("model", $"one of {string.Join(", ", _catalogue.Names)}");
        if (FindPlugin(field, lifeOnly) is not { } plugin)
        {
            section.AllowOtherKeys();
            return null;
        }

        var values = ImmutableArray.CreateBuilder<double>();
        foreach (var parameter in plugin.Parameters)
        {
            if (ReadParameter(section, parameter) is { } value)
                values.Add(value);
        }

        var life = plugin.IsRepairProcess
            ? ReadModel(
                section.Required("life", "the life of a new unit, as in { model: NAME, ... }").Section(),
                lifeOnly: true
            )
            : null;
        return values.Count < plugin.Parameters.Length || (plugin.IsRepairProcess && life is null)
            ? null
            : new ModelSpec(plugin, values.ToImmutable(), life);
    }

    /// <summary>A mean, <c>{ fixed: TIME }</c> or a life model.</summary>
    public Duration? ReadDuration(Field field)
    {
        if (field.Node is not Mapping)
            return unit.ReadTime(field, NumberRange.NotNegative) is { } mean ? new MemorylessDuration(mean) : null;

        var section = field.Section();
        if (section.Has("fixed"))
            return unit.ReadTime(section["fixed"], NumberRange.NotNegative) is { } time
                ? new FixedDuration(time)
                : null;
        return ReadModel(section, lifeOnly: true) is { } model && HasFiniteMean(model, section)
            ? new ModelledDuration(model)
            : null;
    }

    /// <summary>Long-run rates are means, so they need one.</summary>
    public static bool HasFiniteMean(ModelSpec model, Section section)
    {
        bool isFinite = new FailureModel(model).MeanLife <= NumberRange.Largest;
        if (!isFinite)
            section.Fail(
                $"{model.Life ?? model} has so heavy a tail that its mean is infinite, or as good as; choose another model"
            );
        return isFinite;
    }

    public static string ValidValues(Parameter parameter) =>
        parameter.Choices.Count > 0
            ? string.Join(" or ", parameter.Choices.Select(Output.Numbers.Exact))
            : NumberRange.Of(parameter).ToString();

    public LoadedPlugin? FindPlugin(Field field, bool lifeOnly = false)
    {
        if (field.Text("a model's name") is not { } name)
            return null;

        var plugin = _catalogue.Find(name.ToLowerInvariant());
        if (plugin is null)
            field.Fail(
                $"unknown model {Spelling.Quote(name)}; {Spelling.Hint(name, _catalogue.Names)} (--plugins DIR adds more)"
            );
        else if (lifeOnly && plugin.IsRepairProcess)
            field.Fail($"`{plugin.Name}` is a repair process, and a life model is needed here");
        else
            return plugin;
        return null;
    }

    private double? ReadParameter(Section section, Parameter parameter)
    {
        if (parameter.ReciprocalName is { } other && section[other] is { IsPresent: true } reciprocal)
        {
            if (section[parameter.Name].IsPresent)
                reciprocal.Fail($"give `{parameter.Name}` or `{other}`, not both");
            var dimension = parameter.Dimension switch
            {
                Dimension.Time => Dimension.Rate,
                Dimension.Rate => Dimension.Time,
                _ => Dimension.None,
            };
            return ReadValue(reciprocal, dimension, NumberRange.Positive) is { } inverse
                ? reciprocal.Within(NumberRange.Of(parameter), 1 / inverse)
                : null;
        }

        string meaning =
            ValidValues(parameter) + (parameter.Description.Length > 0 ? $" ({parameter.Description})" : "");
        var field = parameter.Default is null ? section.Required(parameter.Name, meaning) : section[parameter.Name];
        if (!field.IsPresent)
            return parameter.Default;
        if (parameter.Choices.Count == 0)
            return ReadValue(field, parameter.Dimension, NumberRange.Of(parameter));

        if (field.Node is Scalar { Text: { } text } && NumberText.Parse(text) is { } choice && parameter.Allows(choice))
            return choice;
        field.Expected(ValidValues(parameter));
        return null;
    }

    private double? ReadValue(Field field, Dimension dimension, NumberRange range) =>
        dimension switch
        {
            Dimension.Time => unit.ReadTime(field, range),
            Dimension.Rate => unit.ReadRate(field, range),
            _ => field.Number(range),
        };
}
