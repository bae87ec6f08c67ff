using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Optimizer.Web;

/// <summary>
/// Finds ASP.NET Core beside the running .NET. Were it named in the program's runtime configuration, every command
/// would need it installed, and would list its assemblies at each start.
/// </summary>
internal static class AspNetRuntime
{
    private static readonly Lazy<bool> Found = new(Attach);

    public static void Load()
    {
        if (!Found.Value)
            throw new IOException(
                $"the page needs the ASP.NET Core {Environment.Version.Major} runtime, "
                    + "which comes with the .NET SDK"
            );
    }

    private static bool Attach()
    {
        if (FindFolder() is not { } folder)
            return false;
        AssemblyLoadContext.Default.Resolving += (context, assembly) =>
        {
            string path = Path.Combine(folder, assembly.Name + ".dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };
        return true;
    }

    private static string? FindFolder()
    {
        string versions = Path.GetFullPath("../../Microsoft.AspNetCore.App", RuntimeEnvironment.GetRuntimeDirectory());
        if (!Directory.Exists(versions))
            return null;
        return Directory
            .GetDirectories(versions, Environment.Version.ToString(2) + ".*")
            .MaxBy(folder => Version.TryParse(Path.GetFileName(folder), out var version) ? version : null);
    }
}
