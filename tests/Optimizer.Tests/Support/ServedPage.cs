using Optimizer.Cli;
using Optimizer.Cli.Display;

namespace Optimizer.Tests.Support;

/// <summary><c>optimizer serve</c> in this process, on a free port of loopback.</summary>
public sealed class ServedPage : IAsyncLifetime, IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly FirstWrite _output = new();
    private readonly StringWriter _errors = new();
    private Task<int> _serving = null!;

    public Uri Address { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        var terminal = new Terminal(_output, _errors, Cancellation: _stop.Token);
        _serving = Task.Factory.StartNew(
            () => Application.Run(["serve", "--no-browser"], terminal),
            TaskCreationOptions.LongRunning
        );
        await Task.WhenAny(_serving, _output.Text.Task);
        Assert.False(_serving.IsCompleted, _errors.ToString());
        Address = new Uri((await _output.Text.Task).Trim());
    }

    public async Task DisposeAsync()
    {
        await _stop.CancelAsync();
        Assert.Equal(0, await _serving);
    }

    public void Dispose()
    {
        _stop.Dispose();
        _output.Dispose();
        _errors.Dispose();
    }

    private sealed class FirstWrite : StringWriter
    {
        public TaskCompletionSource<string> Text { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Write(string? value) => Text.TrySetResult(value ?? "");
    }
}
