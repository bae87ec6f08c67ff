using System.Text.Json.Nodes;
using Optimizer.Cli;
using Optimizer.Cli.Display;

namespace Optimizer.Tests.Support;

/// <summary>What a command line gave, run within this process.</summary>
internal sealed record Outcome(int Code, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Succeeded().Output)!;

    /// <summary>The output with its line wrapping undone.</summary>
    public string Text =>
        string.Join(' ', Succeeded().Output.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public static Outcome Of(params string[] arguments) => Of(CancellationToken.None, arguments);

    public static Outcome Of(CancellationToken cancellation, params string[] arguments)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        int code = Application.Run(arguments, new Terminal(output, errors, Cancellation: cancellation));
        return new Outcome(code, output.ToString(), errors.ToString());
    }

    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"exit code {Code}: {Errors}");
        return this;
    }

    public void AssertRefused(params string[] parts)
    {
        Assert.True(Code == 2, $"exit code {Code}: {Errors}");
        Assert.All(parts, part => Assert.Contains(part, Errors, StringComparison.Ordinal));
    }
}
