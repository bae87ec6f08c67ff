using System.Text.Json.Nodes;
using Optimizer.Files.Plants;

namespace Optimizer.Reports.Plants;

/// <summary>The plans of a plant's fleets, together.</summary>
internal sealed class PlantPlan(Plant plant)
{
    private readonly List<Asset> _fleets = plant.Assets.FindAll(asset => asset.Plan is not null);

    public int Fleets => _fleets.Count;

    /// <summary>The long-run yearly cost of the assets that have no plan.</summary>
    public double OthersCost => plant.Assets.Except(_fleets).Sum(asset => asset.PerYear(asset.Recommended.CostRate));

    /// <summary>Null unless every fleet has the same.</summary>
    public string? Today => _fleets.Select(fleet => fleet.Today).Distinct().ToList() is [var only] ? only : null;

    /// <summary>What a reader of the years must know.</summary>
    public IEnumerable<string> Warnings =>
        HasSeveralTodays ? ["The fleets give different dates as `today`, so their years do not line up."] : [];

    private bool HasSeveralTodays { get; } =
        plant.Assets.Select(fleet => fleet.Today).OfType<string>().Distinct().Count() > 1;

    /// <summary>
    /// The whole years that every plan covers. The fleets are independent, so their ranges add in squares.
    /// </summary>
    public List<JsonObject> Years()
    {
        var plans = _fleets.ConvertAll(fleet =>
            fleet.Plan!["years"]!.AsArray().TakeWhile(year => (double)year!["length"]! == 1).ToList()
        );
        int count = plans.Count == 0 ? 0 : plans.Min(years => years.Count);
        return [.. Enumerable.Range(0, count).Select(year => Sum(year, plans.ConvertAll(years => years[year]!)))];
    }

    /// <summary>Every machine that has a replacement planned, the soonest first.</summary>
    public List<JsonObject> DueList()
    {
        var machines = _fleets.SelectMany(fleet =>
            fleet.Plan!["machines"]!
                .AsArray()
                .Where(machine => IsTime(machine!["planned_in"]))
                .Select(machine => Entry(fleet, machine!))
        );
        return
        [
            .. machines
                .OrderBy(machine => HasSeveralTodays ? (string?)machine["date"] : null, StringComparer.Ordinal)
                .ThenBy(machine => (double)machine["years"]!),
        ];
    }

    private static bool IsTime(JsonNode? value) => value?.GetValueKind() == System.Text.Json.JsonValueKind.Number;

    private static JsonObject Entry(Asset fleet, JsonNode machine)
    {
        var entry = machine.DeepClone().AsObject();
        entry["asset"] = fleet.Name;
        entry["time_unit"] = fleet.TimeUnit;
        entry["years"] = (double)machine["planned_in"]! / fleet.UnitsPerYear!.Value;
        return entry;
    }

    private JsonObject Sum(int index, List<JsonNode> years)
    {
        double cost = Total("cost") + OthersCost;
        return new JsonObject
        {
            ["year"] = index + 1,
            ["from"] = Today is null ? null : years[0]["from"]?.DeepClone(),
            ["cost"] = cost,
            ["cost_p10"] = Math.Max(0, cost - Reach("cost_p10")),
            ["cost_p90"] = cost + Reach("cost_p90"),
            ["planned"] = Total("planned"),
            ["corrective"] = Total("corrective"),
            ["bought"] = Total("bought"),
        };

        double Total(string key) => years.Sum(year => (double)year[key]!);

        // A rare, dear event can put a fleet's mean above its 90% point. The excess then counts as scatter too.
        double Reach(string key) =>
            Math.Sqrt(years.Sum(year => Math.Pow((double)year[key]! - (double)year["cost"]!, 2)));
    }
}
