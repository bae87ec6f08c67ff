using System.Text;
using System.Text.Json.Nodes;
using Optimizer.Files.Output;

namespace Optimizer.Cli.Display;

/// <summary>Where the answer goes, and where everything else does. No text that passes here can steer the terminal.</summary>
/// <param name="IsInteractive">Whether someone is watching <paramref name="Errors"/>, so that a bar may be drawn.</param>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Errors,
    bool IsInteractive = false,
    CancellationToken Cancellation = default
)
{
    public static Terminal OfProcess(CancellationToken cancellation)
    {
        // Console.Out would set up the whole terminal, which a short run notices. Windows needs it for its code pages.
        return new Terminal(
            OperatingSystem.IsWindows() && !Console.IsOutputRedirected
                ? Console.Out
                : Open(Console.OpenStandardOutput()),
            OperatingSystem.IsWindows() && !Console.IsErrorRedirected
                ? Console.Error
                : Open(Console.OpenStandardError()),
            !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            cancellation
        );

        static StreamWriter Open(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 14) { AutoFlush = true };
    }

    public void Print(params IEnumerable<string> lines) =>
        Output.Write(string.Concat(lines.Select(line => Inert(line) + Output.NewLine)));

    public void Print(JsonNode json) => Output.Write(Encoding.UTF8.GetString(Json.ToBytes(json)));

    public void Note(string line) => Errors.WriteLine(Inert(line));

    public void Warn(string message) => Note("warning: " + message);

    public void Error(string message) => Note("error: " + message);

    private static string Inert(string text) => string.Create(text.Length, text, (span, source) =>
        {
            for (int i = 0; i < span.Length; i++)
                span[i] = char.IsControl(source[i]) ? ' ' : source[i];
        });
}
