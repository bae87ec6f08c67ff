using System.Reflection;
using McMaster.NETCore.Plugins.Loader;
using Optimizer.Contracts;

namespace Optimizer.Core.Models.Loading;

/// <summary>Loads one assembly in a context of its own. Only the contract is shared, even if the plugin carries a copy.</summary>
internal static class PluginAssembly
{
    public static Assembly Contract => typeof(ModelPlugin).Assembly;

    /// <param name="references">Assemblies to load now; otherwise a missing one would surface in mid-search.</param>
    public static List<LoadedPlugin> Load(
        string file,
        IEnumerable<AssemblyName> references,
        List<PluginProblem> problems
    )
    {
        Type[] types;
        try
        {
            // McMaster's PluginLoader adds only probing paths to this, and reading them takes a tenth of a run.
            var context = new AssemblyLoadContextBuilder()
                .SetMainAssemblyPath(file)
                .PreferDefaultLoadContextAssembly(Contract.GetName())
                .Build();
            foreach (var reference in references)
                context.LoadFromAssemblyName(reference);
            types = Array.FindAll(context.LoadFromAssemblyPath(file).GetTypes(), type =>
                !type.IsAbstract && type.IsSubclassOf(typeof(ModelPlugin))
            );
        }
        catch (Exception exception)
        {
            problems.Add(new(file, Explain(exception)));
            return [];
        }

        if (types.Length == 0)
            problems.Add(
                new(file, $"it has no class derived from {nameof(LifeModelPlugin)} or {nameof(RepairProcessPlugin)}")
            );

        List<LoadedPlugin> plugins = [];
        foreach (var type in types)
        {
            try
            {
                var plugin = new LoadedPlugin(
                    (ModelPlugin)Activator.CreateInstance(type)!,
                    type.Assembly.GetName().Version!.ToString(3),
                    file
                );
                if (Declarations.FaultIn(plugin) is { } fault)
                    problems.Add(new(file, $"{type.Name}: {fault}"));
                else
                    plugins.Add(plugin);
            }
            catch (Exception exception)
            {
                problems.Add(new(file, $"{type.Name} could not be created: {Explain(exception)}"));
            }
        }

        return plugins;
    }

    private static string Explain(Exception exception) =>
        exception switch
        {
            ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => Explain(first),
            FileNotFoundException { FileName: { } name } => $"it needs {name.Split(',')[0]}, which is not beside it",
            { InnerException: { } inner } => Explain(inner),
            _ => exception.Message,
        };
}
