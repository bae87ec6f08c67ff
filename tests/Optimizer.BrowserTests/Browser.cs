using Microsoft.Playwright;

namespace Optimizer.BrowserTests;

/// <summary>The Chromium on PATH, shared by a class of tests.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;

    public async Task InitializeAsync()
    {
        string chromium = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("These tests need chromium on PATH.");
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
    }

    /// <summary>
    /// Opens a file, lets the test use it, and fails on any request for another address and on any error.
    /// </summary>
    public async Task Visit(string file, Func<IPage, Task> test, int width = 1280)
    {
        var page = await _browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 900 },
                Offline = true,
            }
        );
        List<string> complaints = [];
        page.Request += (_, request) =>
            complaints.AddRange(
                request.Url.StartsWith("file:", StringComparison.Ordinal) && request.Url.Contains("/optimizer-")
                    ? []
                    : [request.Url]
            );
        page.Console += (_, message) => complaints.AddRange(message.Type is "error" or "warning" ? [message.Text] : []);
        page.PageError += (_, error) => complaints.Add(error);

        await page.GotoAsync(new Uri(file).AbsoluteUri);
        await test(page);
        await page.CloseAsync();
        Assert.Empty(complaints);
    }

    public async Task DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
    }
}
