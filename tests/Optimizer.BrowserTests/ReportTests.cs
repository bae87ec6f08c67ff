using System.Globalization;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Optimizer.BrowserTests;

public sealed class ReportTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Hostile = "</script><b>x";
    private static readonly string Compressor = Repository.Scenario("compressor");
    private readonly Scratch _scratch = new();

    public static TheoryData<string[]> Commands =>
        [
            ["run", Compressor, "--sweep", "failure.q=0,1", "--set", "current={T: 12, y: 4, m: 2}"],
            ["run", Repository.Scenario("age-replacement"), "--set", "failure.shape=0.8"],
            ["run", Repository.Scenario("age-replacement"), "--set", "objectives=[cost_rate]"],
            [
                "run",
                Repository.Scenario("compressor-from-records"),
                "--set",
                "repair_options={crew: {q: 0.8}, maker: {q: 0.2, cost: 900, investment: 500}}",
            ],
            ["run", Repository.Scenario("centrifuge-from-log")],
            ["run", Repository.Scenario("pump-fleet"), "--set", "simulation.horizons=64"],
            ["run", Repository.Scenario("fans-from-records"), "--set", "simulation.horizons=64"],
            ["fit", Repository.PathOf("scenarios/data/centrifuges.csv"), "--from", "2015-04-06"],
            ["fit", Repository.PathOf("scenarios/data/valve.csv"), "--bayes", "--inspected"],
            ["assess", Repository.Scenario("systems/centrifuge-station")],
            ["assess", Repository.Scenario("systems/centrifuge-ageing"), "--set", "mission=20000"],
            ["assess", Repository.Scenario("systems/incinerator-feed-tree")],
        ];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task Every_chart_is_drawn_offline_and_fits_a_laptop_and_a_phone(string[] command)
    {
        string report = Report(command);
        foreach (int width in new[] { 1280, 390 })
        {
            await browser.Visit(report, width: width, test: async page =>
            {
                Assert.NotEqual(0, await page.Locator(".chart").CountAsync());
                await Expect(page.Locator(".chart:not(:has(.trace))")).ToHaveCountAsync(0);
                Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            });
        }
    }

    [Fact]
    public Task Brushing_filters_the_table() => browser.Visit(Report("run", Compressor), async page =>
        {
            // The foot of the investment axis holds only the policies without spares.
            await Brush(page, "investment", 0.94, 1);
            int expected = File.ReadLines(_scratch.PathOf("front.csv")).Count(line => line.Split(',')[1] == "0");
            await Expect(page.Locator("#shown")).ToContainTextAsync($"{expected} of ");
            await Expect(page.Locator("#policies td:nth-child(2)")).ToHaveTextAsync(Enumerable.Repeat("0", expected));

            await page.ClickAsync("#clear");
            await Expect(page.Locator("#policies tbody tr")).ToHaveCountAsync(10);
        });

    [Fact]
    public Task A_click_on_a_point_shows_its_policy() => browser.Visit(Report("run", Compressor), async page =>
        {
            string[][] rows = [.. File.ReadLines(_scratch.PathOf("front.csv")).Skip(1).Select(line => line.Split(','))];
            int dearest = rows.Index().MaxBy(row => double.Parse(row.Item[3], CultureInfo.InvariantCulture)).Index;
            var point = page.Locator("#scatter .trace:has(.point)").First.Locator(".point").Nth(dearest);
            await point.ScrollIntoViewIfNeededAsync();
            await point.HoverAsync(new() { Force = true });
            await Expect(page.Locator("#scatter .hovertext")).ToBeVisibleAsync();
            await point.ClickAsync(new() { Force = true });

            await Expect(page.Locator("#picked h3")).ToHaveTextAsync("Selected policy");
            Assert.Equal(rows[dearest][..3], (await page.Locator("#picked dd").AllTextContentsAsync()).Take(3));
        });

    [Fact]
    public Task A_users_words_stay_text() =>
        browser.Visit(
            Report(
                "run",
                Compressor,
                "--set",
                $"name='{Hostile}'",
                "--set",
                $"time_unit='{Hostile}'",
                "--sweep",
                $"name='{Hostile}',y"
            ),
            async page =>
            {
                await Expect(page.Locator("h1")).ToHaveTextAsync(Hostile);
                await Expect(page.Locator("#scatter .ytitle")).ToHaveTextAsync($"Cost per {Hostile}");
                await Expect(page.Locator(".legendtext", new() { HasText = Hostile })).ToHaveCountAsync(1);
                await Expect(page.Locator("b")).ToHaveCountAsync(0);
            }
        );

    [Fact]
    public Task A_front_of_thousands_still_brushes_and_sorts() =>
        browser.Visit(
            Report(
                "run",
                Compressor,
                "--set",
                "policies.T.step=0.03",
                "--set",
                "search={method: exhaustive, resolution: 0.0001}"
            ),
            async page =>
            {
                Assert.InRange(File.ReadLines(_scratch.PathOf("front.csv")).Count(), 5001, 20_000);
                await Brush(page, "m", 0.9, 1);
                await Expect(page.Locator("#policies td:nth-child(3)")).ToHaveTextAsync(Enumerable.Repeat("1", 10));
                await page.ClickAsync("#policies th:first-child button");
                await page.ClickAsync("#policies th:first-child button");
                await Expect(page.Locator("#policies td").First).ToHaveTextAsync("47.98");
            }
        );

    [Fact]
    public async Task A_batchs_index_leads_to_reports_that_share_one_chart_script()
    {
        Outcome
            .Of(
                "batch",
                Compressor,
                "--assets",
                _scratch.Write("assets.csv", $"name,failure.q\n{Hostile},0.2"),
                "--out",
                _scratch.Root
            )
            .Succeeded();
        await browser.Visit(_scratch.PathOf("index.html"), async page =>
        {
            await Expect(page.Locator("b")).ToHaveCountAsync(0);
            await page.GetByText(Hostile).First.ClickAsync();
            await Expect(page.Locator("#scatter .point").First).ToBeVisibleAsync();
        });
    }

    [Fact]
    public async Task The_pages_of_a_plant_and_its_budget_fit_a_phone()
    {
        Outcome
            .Of(
                "batch",
                "--assets",
                Repository.PathOf("scenarios/plant.xlsx"),
                "--set",
                "simulation.horizons=16",
                "--set",
                "search.max_evaluations=50",
                "--out",
                _scratch.Root
            )
            .Succeeded();
        Outcome.Of("budget", _scratch.Root, "--limit", "400000", "--out", _scratch.PathOf("budget")).Succeeded();
        foreach (string name in new[] { "index.html", "budget/budget.html" })
        {
            await browser.Visit(_scratch.PathOf(name), width: 390, test: async page =>
            {
                await Expect(page.Locator(".chart .trace").First).ToBeAttachedAsync();
                Assert.Equal(390, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            });
        }
    }

    private static async Task Brush(IPage page, string column, double from, double to)
    {
        var axis = page.Locator($"#parallel .axis[data-key='{column}']");
        await axis.ScrollIntoViewIfNeededAsync();
        var box = (await axis.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(box.X + (box.Width / 2), (float)(box.Y + (from * box.Height)));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + (box.Width / 2), (float)(box.Y + (to * box.Height)), new() { Steps = 3 });
        await page.Mouse.UpAsync();
    }

    private string Report(params string[] command)
    {
        Outcome.Of([.. command, "--out", _scratch.Root]).Succeeded();
        return _scratch.PathOf("report.html");
    }
}
