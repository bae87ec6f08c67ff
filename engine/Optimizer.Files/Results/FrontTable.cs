using System.Text.Json.Nodes;
using Optimizer.Core.Policies;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;

namespace Optimizer.Files.Results;

/// <summary>The columns of <c>front.csv</c>, which are also the keys of a policy in JSON.</summary>
internal static class FrontTable
{
    private const string ChanceKey = "availability_chance";
    private const string RegretKey = "regret";
    private static readonly Figure[] Simulated = [.. Figure.All.Where(figure => figure.IsSimulated)];

    private static readonly Column[] Plain =
    [
        .. Figure.All.Select(figure => new Column(figure.Key, evaluation => evaluation[figure])),
        .. Simulated.Select(figure => new Column(ErrorKey(figure), evaluation => evaluation.ErrorOf(figure))),
    ];

    private static readonly Column[] WithSpread =
    [
        .. Plain,
        .. Simulated.SelectMany(figure =>
            new Column[]
            {
                new(figure.Key + "_p05", evaluation => evaluation.Spread?.Lower[figure.Index]),
                new(figure.Key + "_p95", evaluation => evaluation.Spread?.Upper[figure.Index]),
            }
        ),
        new(ChanceKey, evaluation => evaluation.Spread?.AvailabilityChance),
        new(RegretKey, evaluation => evaluation.Spread?.Regret),
    ];

    public static string ErrorKey(Figure figure) => figure.Key + "_se";

    public static IEnumerable<string> Header(Scenario table) =>
        table.Space.Axes.Select(axis => axis.Variable.Symbol).Concat(ColumnsOf(table).Select(column => column.Key));

    /// <param name="table">The scenario whose columns the table has.</param>
    /// <param name="own">The space that the policy is from.</param>
    public static IEnumerable<string> Cells(Scenario table, PolicySpace own, Evaluation evaluation) =>
        PolicyWords
            .Values(table.Space, own, evaluation.Policy)
            .Concat(ColumnsOf(table).Select(column => column.Of(evaluation) is { } value ? Numbers.Exact(value) : ""));

    /// <inheritdoc cref="Cells"/>
    public static IEnumerable<string> Row(Scenario table, PolicySpace own, Evaluation evaluation) =>
        Cells(table, own, evaluation).Select(Csv.Text);

    public static double? FigureOf(Evaluation evaluation, string key) =>
        Array.Find(WithSpread, column => column.Key == key)?.Of(evaluation);

    public static byte[] ToCsv(Scenario scenario, IEnumerable<Evaluation> evaluations) =>
        Csv.ToBytes([Header(scenario), .. evaluations.Select(evaluation => Row(scenario, scenario.Space, evaluation))]);

    public static JsonObject ToJson(PolicySpace space, Evaluation evaluation)
    {
        var json = ScenarioWriter.Write(space, evaluation.Policy);
        foreach (var column in evaluation.Spread is null ? Plain : WithSpread)
            json[column.Key] = column.Of(evaluation);
        return json;
    }

    public static Spread ReadSpread(Section policy)
    {
        return new Spread(Read("_p05"), Read("_p95"), policy.SavedNumber(ChanceKey))
        {
            Regret = policy.SavedNumber(RegretKey),
        };

        double[] Read(string suffix) =>
            [.. Figure.All.Select(figure => policy.SavedNumber(figure.Key + (figure.IsSimulated ? suffix : "")))];
    }

    private static Column[] ColumnsOf(Scenario scenario) => scenario.HasPosterior ? WithSpread : Plain;

    private sealed record Column(string Key, Func<Evaluation, double?> Of);
}
