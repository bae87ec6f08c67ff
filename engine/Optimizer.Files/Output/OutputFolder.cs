using Optimizer.Files.Input;

namespace Optimizer.Files.Output;

internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public OutputFile(string name, byte[] content)
        : this(name, stream => stream.Write(content)) { }
}

/// <summary>A folder whose files are written whole or not at all, and never over an input.</summary>
internal sealed class OutputFolder
{
    private const string Unfinished = ".partial";
    private readonly string[] _fileNames;

    /// <summary>Checks the folder before any work is spent, leaving nothing behind.</summary>
    public OutputFolder(string path, string[] fileNames, params IEnumerable<string> inputs)
    {
        (Path, _fileNames) = (path, fileNames);
        try
        {
            foreach (string name in fileNames)
            {
                if (Directory.Exists(PathOf(name)))
                    throw new IOException($"{name} is a folder");
                if (File.Exists(PathOf(name)) && inputs.Any(input => IsSameFile(input, PathOf(name))))
                    throw new InputException(
                        new Place(PathOf(name)),
                        "this input would be overwritten; choose another folder"
                    );
            }

            string existing = System.IO.Path.GetFullPath(path);
            while (!System.IO.Path.Exists(existing))
                existing = System.IO.Path.GetDirectoryName(existing) ?? throw new IOException("there is no such drive");
            if (!Directory.Exists(existing))
                throw new IOException($"{existing} is a file");
            File.Create(System.IO.Path.Combine(existing, TemporaryName("probe")), 1, FileOptions.DeleteOnClose)
                .Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = exception is UnauthorizedAccessException or FileNotFoundException
                ? "no permission to create files there"
                : exception.Message;
            throw new InputException(
                new Place(path),
                $"results cannot be written here ({reason}); choose another folder"
            );
        }
    }

    public string Path { get; }

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Writes every file under a temporary name, and only then renames them, in the order given.</summary>
    /// <remarks>A file of ours that an earlier run left and this one does not write is removed, since it would mislead.</remarks>
    public void Write(IReadOnlyList<OutputFile> files, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Directory.CreateDirectory(Path);
        string[] temporary = [.. files.Select(file => PathOf(TemporaryName(file.Name)))];
        try
        {
            for (int i = 0; i < files.Count; i++)
            {
                using var stream = new FileStream(temporary[i], FileMode.CreateNew, FileAccess.Write);
                files[i].Write(stream);
            }

            cancellation.ThrowIfCancellationRequested();
            foreach (string stale in _fileNames.Except(files.Select(file => file.Name)))
                File.Delete(PathOf(stale));
            for (int i = 0; i < files.Count; i++)
                File.Move(temporary[i], PathOf(files[i].Name), overwrite: true);
        }
        finally
        {
            Array.ForEach(temporary, File.Delete);
        }
    }

    /// <summary>Clears away what a killed process left. Only for a folder that no other process is writing to.</summary>
    public void RemoveUnfinished()
    {
        if (Directory.Exists(Path))
            Array.ForEach(Directory.GetFiles(Path, ".*" + Unfinished), File.Delete);
    }

    private static string TemporaryName(string name) => $".{name}.{System.IO.Path.GetRandomFileName()}{Unfinished}";

    // Links give one file many paths, so its size and time stamps are compared instead, then its content.
    private static bool IsSameFile(string first, string second)
    {
        FileInfo one = Resolve(first),
            other = Resolve(second);
        return one.Exists
            && other.Exists
            && one.Length == other.Length
            && one.LastWriteTimeUtc == other.LastWriteTimeUtc
            && one.CreationTimeUtc == other.CreationTimeUtc
            && File.ReadAllBytes(first).AsSpan().SequenceEqual(File.ReadAllBytes(second));

        static FileInfo Resolve(string path) =>
            (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo : null)
            ?? new FileInfo(path);
    }
}
