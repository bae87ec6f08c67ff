using Optimizer.Core.Models;
using Optimizer.Files.Documents;
using Optimizer.Replacement.Policies;

namespace Optimizer.Files.Scenarios;

/// <summary>Reads what repairs, services, replacements and spares cost and take.</summary>
internal static class CostReader
{
    private const int MaxListedCosts = 10_000;
    private static readonly NumberRange Money = NumberRange.NotNegative;

    public static RepairCost? ReadRepairCost(Field field)
    {
        if (field.Node is Sequence { Items.Count: > MaxListedCosts })
        {
            field.Fail(
                FormattableString.Invariant($"more than the limit of {MaxListedCosts:N0} costs; the last one repeats")
            );
            return null;
        }

        if (field.Node is not Mapping)
            return field.IsPresent
                ? new ListedRepairCost([.. field.Items().Select(item => item.Number(Money) ?? 0)])
                : null;

        var formula = field.Section();
        return new GrowingRepairCost(
            formula.Required("base", "the cost of a repair before growth").Number(Money) ?? 0,
            formula["growth"].Number(new NumberRange(0, 1e6)) ?? 0,
            formula["power"].Number(new NumberRange(-10, 10)) ?? 1
        );
    }

    /// <summary>A cost, <c>{ cost, time }</c>, or one of those for each of <c>in_stock</c> and <c>out_of_stock</c>.</summary>
    public static ReplacementWork ReadReplacement(Field field, ModelReader models, bool hasSpares)
    {
        if (field.Node is not Mapping mapping || (mapping.Find("in_stock") ?? mapping.Find("out_of_stock")) is null)
        {
            var work = ReadWork(field, models);
            return new ReplacementWork(work, work);
        }

        var section = field.Section();
        var inStock = ReadWork(section.Required("in_stock", "the cost and time with a spare at hand"), models);
        var outOfStock = section["out_of_stock"];
        var given = outOfStock.IsPresent ? ReadWork(outOfStock, models, inStock) : inStock;
        if (outOfStock.IsPresent && !hasSpares)
            outOfStock.Warn("not used: without `spares`, every replacement counts as from stock");
        return new ReplacementWork(inStock, hasSpares ? given : inStock);
    }

    public static SparePrices? ReadSpares(Section section) =>
        !section.IsPresent
            ? null
            : new SparePrices(
                section.Required("unit_price", "the price of one spare").Number(Money) ?? 0,
                section["order_cost"].Number(Money) ?? 0
            );

    public static Servicing? ReadServicing(Section section, ModelReader models) =>
        !section.IsPresent
            ? null
            : new Servicing(
                new Work(
                    section.Required("cost", "what one service costs").Number(Money) ?? 0,
                    models.ReadDuration(section["time"]) ?? Duration.None
                ),
                new Effect(
                    section
                        .Required("q", "its effect, from 0 for as good as new to 1 for none")
                        .Number(NumberRange.NotNegative),
                    (KijimaType?)section["kijima"].Integer(1, 2) ?? KijimaType.II
                )
            );

    public static ImmutableArray<RepairOption> ReadOptions(Field field, ModeReader modes)
    {
        var named = field.Section().Named().ToList();
        if (named.Count > RepairOption.MaxPerScenario)
            field.Fail($"more than the limit of {RepairOption.MaxPerScenario} options");
        return
        [
            .. named
                .Take(RepairOption.MaxPerScenario)
                .Select(each =>
                {
                    var section = each.Field.Section();
                    var repair = modes.ReadRepair(section);
                    return new RepairOption(
                        each.Name.Trim(),
                        section["q"].Number(NumberRange.NotNegative),
                        repair.Time,
                        repair.Cost,
                        section["investment"].Number(Money) ?? 0
                    );
                }),
        ];
    }

    private static Work ReadWork(Field field, ModelReader models, Work? fallback = null)
    {
        if (field.Node is not Mapping)
            return new Work(field.Number(Money) ?? 0, fallback?.Time ?? Duration.None);

        var section = field.Section();
        var cost = fallback is null ? section.Required("cost", "what one such replacement costs") : section["cost"];
        return new Work(
            cost.Number(Money) ?? fallback?.Cost ?? 0,
            models.ReadDuration(section["time"]) ?? fallback?.Time ?? Duration.None
        );
    }
}
