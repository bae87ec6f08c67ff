using Optimizer.Core.Execution;
using Spectre.Console;

namespace Optimizer.Cli.Display;

/// <summary>A bar on standard error. It appears only on a terminal, and only once the work has taken long enough to want one.</summary>
internal sealed class ProgressBar : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);
    private readonly ManualResetEventSlim _finished = new();
    private readonly Thread? _painter;
    private volatile RunProgress _latest = new("Starting", 0, 1);

    public ProgressBar(Terminal terminal)
    {
        if (!terminal.IsInteractive)
            return;

        _painter = new Thread(() =>
        {
            if (!_finished.Wait(Patience))
                Paint(terminal.Errors);
        });
        _painter.Start();
    }

    public void Report(RunProgress progress) => _latest = progress;

    public void Dispose()
    {
        _finished.Set();
        _painter?.Join();
        _finished.Dispose();
    }

    private void Paint(TextWriter errors)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(errors),
                Ansi = AnsiSupport.Yes,
                Interactive = InteractionSupport.Yes,
                ColorSystem = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                    ? ColorSystemSupport.Standard
                    : ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        console
            .Progress()
            .AutoClear(true)
            .AutoRefresh(false)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn())
            .Start(context =>
            {
                var bar = context.AddTask(_latest.Stage);
                do
                {
                    var progress = _latest;
                    bar.Description = Markup.Escape(progress.Stage);
                    bar.Value = Math.Min(99.9, 100.0 * progress.Done / Math.Max(1, progress.Total));
                    context.Refresh();
                } while (!_finished.Wait(100));
            });
    }
}
