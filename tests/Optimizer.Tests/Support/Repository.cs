namespace Optimizer.Tests.Support;

/// <summary>Files of the checkout, from a program built in it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Scenario(string name) => PathOf($"scenarios/{name}.yaml");

    /// <summary>Where another project's files are, in the configuration that is running.</summary>
    public static string OutputOf(string project) =>
        PathOf($"{project}/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}/net10.0");

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Optimizer.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
