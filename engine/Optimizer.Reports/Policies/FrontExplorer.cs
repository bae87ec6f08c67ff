using System.Text.Json.Nodes;
using Optimizer.Core;
using Optimizer.Core.Policies;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Reports.Pages;

namespace Optimizer.Reports.Policies;

/// <summary>The markup and data of the linked views of the front; explorer.js brings them to life.</summary>
internal static class FrontExplorer
{
    public static Html? AddTo(ReportPage page, StudyResult result)
    {
        var (policies, scenario) = (result.Listed, result.Scenario);
        var variables = scenario
            .Space.Axes.Select(axis => axis.Variable)
            .Select(variable =>
                Column(
                    variable.Symbol,
                    variable.Symbol,
                    variable.Label,
                    policies.Select(each => variable.Of(each.Policy)),
                    variable.Choices
                )
            );
        var figures = Figure.Objectives.Select(figure =>
            Column(
                figure.Key,
                figure == Figure.Failures ? "Failures" : figure.Label,
                Title(figure, scenario),
                policies.Select(each => each[figure])
            )
        );
        var spread = !scenario.HasPosterior
            ? []
            : new[]
            {
                Column(
                    "cost_low",
                    "Cost, 5%",
                    "Cost, 5% limit",
                    policies.Select(each => each.Spread!.Lower[Figure.CostRate.Index])
                ),
                Column(
                    "cost_high",
                    "Cost, 95%",
                    "Cost, 95% limit",
                    policies.Select(each => each.Spread!.Upper[Figure.CostRate.Index])
                ),
                Column(
                    "chance",
                    "Meets limit",
                    "Chance of meeting the availability limit",
                    policies.Select(each => each.Spread!.AvailabilityChance)
                ),
            }.Take(scenario.Limits.MinAvailability is null ? 2 : 3);
        if (policies.Count < 2)
            return null;

        page.AddScripts(
            "front",
            new JsonObject
            {
                ["columns"] = new JsonArray([.. variables, .. figures]),
                ["limits"] = new JsonArray([.. spread]),
                ["recommended"] = policies.TakeWhile(each => each != result.Advice!.Chosen).Count(),
            },
            "parallel.js",
            "table.js",
            "explorer.js"
        );
        return Html.Of(
            $"""
            <p>Each line, point and row is a policy that no other beats in every objective. The recommended one is orange.
            <span class="on-screen">Drag along an axis to keep a range; click a point or a row to see its policy.</span></p>
            <div class="controls"><span id="shown" role="status"></span><button id="clear" hidden>Show all</button></div>
            <div id="parallel" role="img" aria-label="The front in parallel coordinates"></div>
            <div class="grid wide-left">
            <div><div class="controls on-screen"><label>Across <select id="across"></select></label><label>Up <select id="up"></select></label></div>
            <div id="scatter" class="chart" role="img" aria-label="The front as a scatter plot"></div></div>
            <div id="picked" class="card" aria-live="polite"></div></div>
            <div class="scrolls"><table id="policies"></table></div>
            <div class="controls"><span id="rows"></span><button id="more">Show more</button></div>
            """
        );
    }

    private static string Title(Figure figure, Scenario scenario) =>
        figure == Figure.CostRate ? $"Cost per {scenario.TimeUnit}"
        : figure == Figure.ResidualLife ? $"Residual life ({TimeUnit.Of(scenario.TimeUnit).Plural})"
        : figure.Label;

    /// <summary>A value of null stands for never.</summary>
    /// <param name="choices">Given for a decision variable: the names of its values, if it has any.</param>
    private static JsonObject Column(
        string key,
        string label,
        string title,
        IEnumerable<double> values,
        string[]? choices = null
    ) =>
        new()
        {
            ["key"] = key,
            ["label"] = label,
            ["title"] = title,
            ["isVariable"] = choices is not null,
            ["choices"] = Json.Texts(choices ?? []),
            ["values"] = Json.Numbers(values),
        };
}
