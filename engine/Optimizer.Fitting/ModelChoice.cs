using Optimizer.Contracts;
using Optimizer.Core.Models;
using Optimizer.Core.Models.Loading;
using Optimizer.Fitting.Likelihood;

namespace Optimizer.Fitting;

/// <summary>Which models the user wants fitted.</summary>
/// <param name="Names">Plugins or special cases; none stands for all that suit the records.</param>
/// <param name="Life">The life model under a repair process, if not the usual one.</param>
/// <param name="Held">Parameters not to fit, by name, in every model that has them.</param>
/// <param name="SeparatePreventive">Whether preventive actions get a q of their own.</param>
internal sealed record ModelChoice(
    IReadOnlyList<string> Names,
    LoadedPlugin? Life,
    IReadOnlyDictionary<string, double> Held,
    bool SeparatePreventive = false
)
{
    public static ModelChoice Everything { get; } = new([], null, new Dictionary<string, double>());

    public static IEnumerable<string> KnownNames(ModelCatalogue catalogue) =>
        catalogue.Names.Concat(
            Processes(catalogue).SelectMany(process => SpecialCases(process).Select(special => special.Name))
        );

    /// <summary>The life model that the field turns to first, according to the repair processes.</summary>
    public static LoadedPlugin UsualLife(ModelCatalogue catalogue) =>
        Processes(catalogue).Select(process => UsualLifeOf(process, catalogue)).FirstOrDefault(life => life is not null)
        ?? catalogue.All.First(plugin => !plugin.IsRepairProcess);

    /// <param name="isBayesian">Bayesian fits are slow and are not ranked, so fewer are made unasked.</param>
    public List<ModelFamily> Families(ModelCatalogue catalogue, bool isRepairable, bool isBayesian)
    {
        IEnumerable<string> names =
            Names.Count > 0 ? Names
            : isBayesian && !isRepairable ? [(Life ?? UsualLife(catalogue)).Name]
            : catalogue
                .All.Where(plugin => plugin.IsRepairProcess ? isRepairable : !isBayesian)
                .Select(plugin => plugin.Name);
        return [.. names.SelectMany(name => Named(name, catalogue, isBayesian)).DistinctBy(family => family.Label)];
    }

    private static IEnumerable<LoadedPlugin> Processes(ModelCatalogue catalogue) =>
        catalogue.All.Where(plugin => plugin.IsRepairProcess);

    private static IReadOnlyList<SpecialCase> SpecialCases(LoadedPlugin process) =>
        ((RepairProcessPlugin)process.Plugin).SpecialCases;

    private static LoadedPlugin? UsualLifeOf(LoadedPlugin process, ModelCatalogue catalogue) =>
        ((RepairProcessPlugin)process.Plugin).UsualLife is { } name
        && catalogue.Find(name) is { IsRepairProcess: false } life
            ? life
            : null;

    private IEnumerable<ModelFamily> Named(string name, ModelCatalogue catalogue, bool isBayesian)
    {
        if (catalogue.Find(name) is { IsRepairProcess: false } life)
            return Hold(ModelFamily.Of(life)).Variants();

        var process = catalogue.Find(name)
            ?? Processes(catalogue).First(each => SpecialCases(each).Any(special => special.Name == name));
        var family = ModelFamily.Of(Life ?? UsualLifeOf(process, catalogue) ?? UsualLife(catalogue), process);
        if (SeparatePreventive)
            family = family with
            {
                Slots =
                [
                    .. family.Slots,
                    new Slot(
                        ModelFamily.PreventiveQ,
                        Parameter.Between(ModelFamily.PreventiveQ, 0, double.PositiveInfinity) with
                        {
                            FitMaximum = 1,
                        }
                    ),
                ],
            };
        family = Hold(family);

        var specials = SpecialCases(process)
            .Select(special =>
                (family with { Name = special.Name }).Holding(special.Parameter, special.Value).Variants().First()
            );
        bool isNarrowed = isBayesian || process.Parameters.Any(parameter => Held.ContainsKey(parameter.Name));
        return name != process.Name ? specials.Where(special => special.Name == name)
            : isNarrowed ? family.Variants()
            : family.Variants().Concat(specials);
    }

    private ModelFamily Hold(ModelFamily family) =>
        Held.Aggregate(family, (held, each) => held.Holding(each.Key, each.Value));
}
