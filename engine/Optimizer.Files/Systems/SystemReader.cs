using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Models;
using Optimizer.Files.Scenarios;
using Optimizer.Systems.Models;
using static System.FormattableString;

namespace Optimizer.Files.Systems;

/// <summary>Turns a document into a <see cref="SystemModel"/>, or throws with all that is wrong in it.</summary>
internal static class SystemReader
{
    private const int MostUnusedNames = 10;

    public static SystemModel Read(DocumentReader document, ReadingContext context)
    {
        var root = document.Root;
        var unit = TimeUnit.Read(root["time_unit"]);
        var simulation = root["simulation"].Section();
        string name = root["name"].Text() ?? Path.GetFileNameWithoutExtension(context.Path);
        var defaults = new SystemModel(name, unit.Name);
        var system = defaults with
        {
            Mission = unit.ReadTime(root["mission"], NumberRange.Positive),
            Runs = simulation["runs"].Integer(1, SystemModel.MaxRuns) ?? defaults.Runs,
            Seed = SettingsReader.ReadSeed(simulation["seed"]) ?? defaults.Seed,
        };

        if (root.Has("chain"))
            system = system with { Chain = ChainReader.Read(root["chain"].Section(), unit) };
        else
            system = ReadStructure(document, system, new ModelReader(context, unit));

        bool dependsOnTime =
            system.Chain is not null || system.Components.Any(component => component.Probability is null);
        if (dependsOnTime && !root.Has("mission"))
            root.Fail("`mission` is missing: give the time to assess, in the file or as the setting `mission`");
        document.Finish();
        return dependsOnTime ? system : system with { Mission = null };
    }

    private static SystemModel ReadStructure(DocumentReader document, SystemModel system, ModelReader models)
    {
        var root = document.Root;
        bool isTree = root.Has("gates") || root.Has("top");
        var definitions = ReadDefinitions(root, isTree, models);
        var topField = root[isTree ? "top" : "system"];
        var shutdowns = root["shutdowns"].Section();
        system = system with
        {
            IsFaultTree = isTree,
            Crews = root["crews"].Integer(1, SystemModel.MaxComponents),
            InsistsOnSimulation = root["method"].Word("auto", "simulation") == "simulation",
            Shutdowns = ReadShutdowns(shutdowns, models.Unit),
        };

        var top = topField.IsPresent ? StructureReader.Read(topField, isTree) : null;
        new ReferenceCheck(definitions).Run(top);
        document.Finish();

        var resolver = new StructureResolver(definitions);
        var formula = resolver.Resolve(top ?? OnlyRoot(definitions, topField));
        WarnOfUnused(resolver.Unused(), topField);
        return system with { Top = formula, Components = [.. resolver.Components] };
    }

    private static Definitions ReadDefinitions(Section root, bool isTree, ModelReader models)
    {
        var definitions = new Definitions();
        var components = root.Required("components", "each component with its `failure` or `probability`");
        foreach (var (name, field) in NamedIn(components))
        {
            if (field.Node is Scalar { Text: "true" or "false" })
                definitions.Constants[name] = field.Flag()!.Value;
            else
                definitions.Components[name] = ReadComponent(name, field, models);
        }

        foreach (var (name, field) in NamedIn(root[isTree ? "gates" : "blocks"]))
        {
            if (definitions.IsEvent(name))
                field.Fail($"the name {Spelling.Quote(name)} is already a component's");
            definitions.Blocks[name] = StructureReader.Read(field, isTree);
        }

        return definitions;
    }

    /// <summary>Unused definitions are read and checked too, so they need a limit of their own.</summary>
    private static IEnumerable<(string Name, Field Field)> NamedIn(Field field)
    {
        if (field.Node is Mapping { Entries.Count: > StructureResolver.MaxLinks })
        {
            string message = Invariant($"{field.Path}: more than the limit of {StructureResolver.MaxLinks:N0} names");
            throw new InputException(field.Place, message);
        }

        return field.Section().Named();
    }

    private static Component ReadComponent(string name, Field field, ModelReader models)
    {
        if (field.Node is not Mapping)
            return WithProbability(field);

        var section = field.Section();
        if (section.Has("probability"))
            return WithProbability(section["probability"]);

        var failure = section.Required("failure", "a failure model, or a `probability` in its place");
        var makeModes = new ModeReader(models, hasCosts: false).Read(failure, section["repair"]);
        return new Component(name, makeModes());

        Component WithProbability(Field value) => new(name, Modes: [], value.Number(NumberRange.Share) ?? 0);
    }

    private static Shutdowns ReadShutdowns(Section section, TimeUnit unit)
    {
        if (!section.IsPresent)
            return Shutdowns.None;

        double after = ReadTime("after", "how long the plant runs between shutdowns");
        double duration = ReadTime("duration", "how long a shutdown lasts");
        return new Shutdowns(after, duration);

        double ReadTime(string key, string meaning) =>
            unit.ReadTime(section.Required(key, meaning), NumberRange.Positive) ?? 1;
    }

    /// <summary>What to assess may go unsaid where there is only one thing that it could be.</summary>
    private static Pattern OnlyRoot(Definitions definitions, Field topField)
    {
        string[] roots = definitions.Roots();
        if (roots.Length == 1)
            return new Pattern(topField, roots[0]);

        string key = topField.Path;
        string hint = Spelling.Hint("", roots);
        throw new InputException(
            topField.Place,
            $"`{key}` is missing: say what to assess, in the file or as the setting `{key}`; {hint}"
        );
    }

    private static void WarnOfUnused(List<string> unused, Field topField)
    {
        if (unused.Count == 0)
            return;

        string shown = string.Join(", ", unused.Take(MostUnusedNames));
        string rest = unused.Count > MostUnusedNames ? $" and {unused.Count - MostUnusedNames} more" : "";
        topField.Warn($"it does not use {shown}{rest}");
    }
}
