using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>Turns a document into a <see cref="SystemModel"/>, or throws with all that is wrong in it.</summary>
internal static class SystemReader
{
    public static SystemModel Read(DocumentReader document, ReadingContext context)
    {
        var root = document.Root;
        var unit = TimeUnit.Read(root["time_unit"]);
        var simulation = root["simulation"].Section();
        var system = new SystemModel(root["name"].Text() ?? Path.GetFileNameWithoutExtension(context.Path), unit.Name)
        {
            Mission = unit.ReadTime(root["mission"], NumberRange.Positive),
        };
        system = system with
        {
            Runs = simulation["runs"].Integer(1, SystemModel.MaxRuns) ?? system.Runs,
            Seed = SettingsReader.ReadSeed(simulation["seed"]) ?? system.Seed,
        };
        system = root.Has("chain")
            ? system with
            {
                Chain = ChainReader.Read(root["chain"].Section(), unit),
            }
            : ReadStructure(document, system, new ModelReader(context, unit));

        bool dependsOnTime =
            system.Chain is not null || system.Components.Any(component => component.Probability is null);
        if (dependsOnTime && !root.Has("mission"))
            root.Fail("`mission` is missing: give the time to assess, in the file or as --set mission=8760");
        document.Finish();
        return dependsOnTime ? system : system with { Mission = null };
    }

    private static SystemModel ReadStructure(DocumentReader document, SystemModel system, ModelReader models)
    {
        var root = document.Root;
        bool isTree = root.Has("gates") || root.Has("top");
        Dictionary<string, Component> components = [];
        Dictionary<string, bool> constants = [];
        foreach (
            var (name, field) in Definitions(
                root.Required("components", "each component with its `failure` or `probability`")
            )
        )
        {
            if (field.Node is Scalar { Text: "true" or "false" })
                constants[name] = field.Flag()!.Value;
            else
                components[name] = ReadComponent(name, field, models);
        }

        Dictionary<string, Pattern> blocks = [];
        foreach (var (name, field) in Definitions(root[isTree ? "gates" : "blocks"]))
        {
            if (components.ContainsKey(name) || constants.ContainsKey(name))
                field.Fail($"the name {Spelling.Quote(name)} is already a component's");
            blocks[name] = StructureReader.Read(field, isTree);
        }

        var (topField, shutdowns) = (root[isTree ? "top" : "system"], root["shutdowns"].Section());
        system = system with
        {
            IsFaultTree = isTree,
            Crews = root["crews"].Integer(1, SystemModel.MaxComponents),
            InsistsOnSimulation = root["method"].Word("auto", "simulation") == "simulation",
            Shutdowns = !shutdowns.IsPresent
                ? Shutdowns.None
                : new Shutdowns(
                    models.Unit.ReadTime(
                        shutdowns.Required("after", "how long the plant runs between shutdowns"),
                        NumberRange.Positive
                    ) ?? 1,
                    models.Unit.ReadTime(
                        shutdowns.Required("duration", "how long a shutdown lasts"),
                        NumberRange.Positive
                    ) ?? 1
                ),
        };

        var resolver = new StructureResolver(components, constants, blocks);
        var top = topField.IsPresent ? StructureReader.Read(topField, isTree) : null;
        resolver.Check(top);
        document.Finish();

        string[] roots = blocks.Count > 0 ? [.. resolver.Roots] : [.. components.Keys];
        if (top is null && roots.Length != 1)
            throw new InputException(
                topField.Place,
                $"`{topField.Path}` is missing: say what to assess, in the file or as --set {topField.Path}=NAME; {Spelling.Hint("", roots)}"
            );
        var formula = resolver.Resolve(top ?? new Pattern(topField, roots[0]));
        if (resolver.Unused.ToList() is { Count: > 0 } unused)
            topField.Warn(
                $"it does not use {string.Join(", ", unused.Take(10))}{(unused.Count > 10 ? $" and {unused.Count - 10} more" : "")}"
            );
        return system with { Top = formula, Components = [.. resolver.Components] };
    }

    /// <summary>Unused definitions are read and checked too, so they need a limit of their own.</summary>
    private static IEnumerable<(string Name, Field Field)> Definitions(Field field) =>
        field.Node is Mapping { Entries.Count: > StructureResolver.MaxLinks }
            ? throw new InputException(
                field.Place,
                FormattableString.Invariant(
                    $"{field.Path}: more than the limit of {StructureResolver.MaxLinks:N0} names"
                )
            )
            : field.Section().Named();

    private static Component ReadComponent(string name, Field field, ModelReader models)
    {
        if (field.Node is not Mapping)
            return new Component(name, [], field.Number(NumberRange.Share) ?? 0);

        var section = field.Section();
        return section.Has("probability")
            ? new Component(name, [], section["probability"].Number(NumberRange.Share) ?? 0)
            : new Component(
                name,
                new ModeReader(models, hasCosts: false).Read(
                    section.Required("failure", "a failure model, or a `probability` in its place"),
                    section["repair"]
                )()
            );
    }
}
