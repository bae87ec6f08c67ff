using Optimizer.Files.Output;
using Optimizer.Reports.Pages;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Reports.Systems;

/// <summary>Draws a block diagram as nested boxes and a fault tree as a branching list. A large one is cut off below its top levels.</summary>
/// <param name="stressed">The component to draw in the accent colour.</param>
internal sealed class SystemDiagram(SystemModel system, int? stressed)
{
    private const int MostBoxes = 80;
    private const int MostLevels = 8;
    private const int MostInputs = 40;
    private readonly HashSet<Formula> _drawn = [];

    public Html ToHtml()
    {
        if (system.Chain is { } chain)
        {
            return Html.Table(
                [
                    ["From", "To", $"Rate per {system.TimeUnit}"],
                    .. chain.Chain.Transitions.Select(each =>
                        new[] { State(each.From), State(each.To), Numbers.Short(each.Rate, 6) }
                    ),
                ],
                textColumns: 2
            );
        }

        int levels = 1;
        List<Formula> level = [.. Shown(system.Top!)];
        for (
            int boxes = level.Count;
            levels < MostLevels && (boxes += (level = [.. level.Distinct().SelectMany(Shown)]).Count) <= MostBoxes;

        )
            levels++;
        return Html.Of(
            $"<div class=\"scrolls\"><div class=\"{(system.IsFaultTree ? "tree" : "diagram")}\">{Draw(system.Top!, levels)}</div></div>"
        );

        string State(int state) => chain.Names[state] + (chain.IsUp[state] ? "" : " (down)");
    }

    private static IEnumerable<Formula> Shown(Formula formula) =>
        formula is Gate gate ? gate.Inputs.Take(gate.IsCopies ? 1 : MostInputs) : [];

    private Html Draw(Formula formula, int levels)
    {
        if (formula is Leaf leaf)
        {
            var component = system.Components[leaf.Component];
            var modes =
                component.Modes.Length > 1
                    ? Html.Of($"<small>{string.Join(", ", component.Modes.Select(mode => mode.Name))}</small>")
                    : null;
            return Html.Of(
                $"<div class=\"part{(leaf.Component == stressed ? " stressed" : "")}\">{component.Name}{modes}</div>"
            );
        }

        var gate = (Gate)formula;
        var label = Html.Of($"<span><strong>{gate.Name}</strong> {Rule(gate)}</span>");
        if (levels == 0 || !_drawn.Add(gate))
            return Html.Of($"<div class=\"part folded\">{label}</div>");

        var more =
            !gate.IsCopies && gate.Inputs.Length > MostInputs
                ? Html.Of($"<div class=\"part folded\">{gate.Inputs.Length - MostInputs} more</div>")
                : null;
        string layout = gate.Least == 1 && !gate.IsCopies ? "series" : "parallel";
        return Html.Of(
            $"<div class=\"group\">{label}<div class=\"{layout}\">{Shown(gate).Select(input => Html.Of($"<div>{Draw(input, levels - 1)}</div>")).ToList()}{more}</div></div>"
        );
    }

    private string Rule(Gate gate)
    {
        int count = gate.Inputs.Length,
            working = count - gate.Least + 1;
        return gate.Kind != GateKind.AtLeast ? gate.Kind.ToString().ToUpperInvariant()
            : count == 0 ? (gate.Least == 0 ? "true" : "false")
            : system.IsFaultTree
                ? (
                    gate.Least == 1 ? "OR"
                    : gate.Least == count ? "AND"
                    : $"at least {gate.Least} of {count}"
                )
            : gate.IsCopies ? $"{count} copies, of which {working} must work"
            : working == count ? "all must work"
            : $"{working} of {count} must work";
    }
}
