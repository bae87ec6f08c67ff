using System.Text;
using System.Text.Unicode;

namespace Optimizer.Files.Input;

/// <summary>The one place where a user's file is opened and decoded.</summary>
internal static class InputFile
{
    private const int Megabyte = 1 << 20;

    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        try
        {
            // Read in pieces and not by the stated length, which a pipe or a device does not have.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            long most = (long)mostMegabytes * Megabyte,
                stated = file.CanSeek ? file.Length : 0;
            using var content = new MemoryStream((int)(stated > most ? 0 : stated));
            byte[] piece = new byte[1 << 16];
            for (int count; stated <= most && content.Length <= most && (count = file.Read(piece)) > 0; )
                content.Write(piece, 0, count);
            if (Math.Max(stated, content.Length) > most)
                throw new InputException(new Place(path), $"the file is larger than the limit of {mostMegabytes} MB");
            return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new Place(path),
                exception switch
                {
                    FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                    _ when Directory.Exists(path) => "this is a folder; name a file",
                    _ => $"the file cannot be read: {exception.Message}",
                }
            );
        }
    }

    /// <summary>
    /// The encoding that a byte-order mark or the bytes themselves show. Null for a legacy code page: nothing in a
    /// file says which one it is.
    /// </summary>
    public static Encoding? EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Decode(byte[] bytes, string source, Problems problems)
    {
        var encoding = EncodingOf(bytes);
        if (encoding is null)
            problems.Warn(
                new Place(source),
                "the file is not Unicode and was read as Windows-1252; save it as UTF-8 if letters look wrong"
            );

        // Some editors end a file with Ctrl-Z.
        return (encoding ?? Western).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
    }
}
