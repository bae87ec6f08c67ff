using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Fitting;
using Optimizer.Fitting.Bayes;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Files.Fits;

/// <summary>Reads a <c>fit</c> section: which models to fit, and how.</summary>
internal sealed class FitSettingsReader
{
    private readonly ModelCatalogue _catalogue;
    private readonly List<(string Name, Field Field)> _parameterFields = [];
    private readonly Field _models;
    private readonly Field _inspected;

    public FitSettingsReader(Section section, ModelCatalogue catalogue, long seed)
    {
        (_catalogue, _models, _inspected) = (catalogue, section["model"], section["inspected"]);
        var life = new ModelReader(new ReadingContext(catalogue), TimeUnit.Hour).FindPlugin(
            section["life"],
            lifeOnly: true
        );
        var preventive = section[ModelFamily.PreventiveQ];
        bool fitsPreventive = preventive.Node is Scalar { Text: "fit" };

        Dictionary<string, double> held = [];
        foreach (
            var (name, field) in section["fixed"]
                .Section()
                .Named()
                .Append(("kijima", section["kijima"]))
                .Concat(fitsPreventive ? [] : [(ModelFamily.PreventiveQ, preventive)])
        )
        {
            if (field.Number(NumberRange.Any) is not { } value)
                continue;
            _parameterFields.Add((name, field));
            held[name] = value;
        }

        var choice = new ModelChoice(
            [.. _models.Items().Select(ReadName).OfType<string>()],
            life,
            held,
            preventive.IsPresent
        );
        Settings = new FitSettings(
            choice,
            ReadBayes(section),
            section["level"].Number(new NumberRange(0.5, 0.9999)) ?? 0.9,
            seed
        );
    }

    public FitSettings Settings { get; }

    /// <summary>Checks the settings against the kind of records, which is known only once those are read.</summary>
    public void Check(bool isRepairable)
    {
        var families = Settings.Models.Families(_catalogue, isRepairable, Settings.Bayes is not null);
        const string Needs =
            "needs the history of repairable units (a `time_between` column, `unit` and `time`, or a stop log)";
        if (!isRepairable && families.Find(family => family.Process is not null) is { } process)
            _models.Fail($"`{process.Name}` {Needs}, and this is a table of independent lives");
        if (Settings.Bayes is { Inspected: true } && !isRepairable)
            _inspected.Fail($"this {Needs}; for lives, give `lower` and `upper` columns");

        var slots = families.SelectMany(family => family.Slots).ToList();
        foreach (var (name, field) in _parameterFields)
        {
            var named = slots.FindAll(slot => slot.Name == name);
            if (named.Count == 0)
                field.Fail(
                    $"no model being fitted has a parameter {Spelling.Quote(name)}; {Spelling.Hint(name, slots.Select(slot => slot.Name).Distinct())}"
                );
            else if (named.Find(slot => slot.Held is { } value && !slot.Parameter.Allows(value)) is { } refusing)
                field.Expected(ModelReader.ValidValues(refusing.Parameter));
        }
    }

    private static Prior? ReadPrior(Field field)
    {
        const string Form =
            "a prior such as lognormal(0.63, 0.6): uniform(low, high), normal(mean, deviation), lognormal(mu, sigma), gamma(shape, scale) or beta(a, b)";
        if (field.Text(Form) is not { } text)
            return null;
        if (
            text.Split(['(', ',', ')'], StringSplitOptions.TrimEntries) is [var family, var first, var second, ""]
            && NumberText.Parse(first) is { } a
            && NumberText.Parse(second) is { } b
            && new Prior(family.ToLowerInvariant(), a, b) is { Distribution: not null } prior
        )
        {
            return prior;
        }

        field.Expected(Form);
        return null;
    }

    private string? ReadName(Field field) =>
        field.Text("a model's name")?.ToLowerInvariant() is { } name && _catalogue.Find(name) is not null
            ? name
            : field.Word([.. ModelChoice.KnownNames(_catalogue)]);

    private BayesSettings? ReadBayes(Section section)
    {
        Dictionary<string, Prior> priors = [];
        foreach (var (name, field) in section["priors"].Section().Named())
        {
            _parameterFields.Add((name, field));
            if (ReadPrior(field) is { } prior)
                priors[name] = prior;
        }

        var settings = new BayesSettings(priors, _inspected.Flag() ?? false);
        settings = settings with { Steps = section["steps"].Integer(100, BayesSettings.MaxSteps) ?? settings.Steps };
        if (section["bayes"].Flag() ?? false)
            return settings;
        foreach (
            var field in new[] { section["priors"], section["steps"], settings.Inspected ? _inspected : null }.Where(
                field => field is { IsPresent: true }
            )
        )
            field!.Fail("this belongs to a Bayesian fit; add --bayes, or `bayes: true`");
        return null;
    }
}
