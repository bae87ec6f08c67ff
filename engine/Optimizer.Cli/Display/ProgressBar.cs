using Optimizer.Engine.Requests;
using Spectre.Console;

namespace Optimizer.Cli.Display;

/// <summary>
/// A bar on standard error. It appears only on a terminal, and only once the work has taken long enough to want one.
/// </summary>
internal sealed class ProgressBar : IDisposable
{
    // A bar that reached 100 would count as finished, though another stage may follow.
    private const double FullestPercent = 99.9;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private readonly ManualResetEventSlim _finished = new();
    private readonly Thread? _painter;
    private volatile JobProgress _latest = new("Starting", 0);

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

    public void Report(JobProgress progress) => _latest = progress;

    public void Dispose()
    {
        _finished.Set();
        _painter?.Join();
        _finished.Dispose();
    }

    private static IAnsiConsole OpenConsole(TextWriter errors)
    {
        bool allowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(errors),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = allowsColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        };
        return AnsiConsole.Create(settings);
    }

    private void Paint(TextWriter errors) =>
        OpenConsole(errors)
            .Progress()
            .AutoClear(true)
            .AutoRefresh(false)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn())
            .Start(RefreshUntilFinished);

    private void RefreshUntilFinished(ProgressContext context)
    {
        var bar = context.AddTask(_latest.Stage);
        do
        {
            var progress = _latest;
            bar.Description = Markup.Escape(progress.Stage);
            bar.Value = Math.Min(FullestPercent, 100 * progress.Fraction);
            context.Refresh();
        } while (!_finished.Wait(Interval));
    }
}
