using Optimizer.Core.Policies;
using Optimizer.Fleet.Policies;
using Optimizer.Fleet.Simulation;
using static System.FormattableString;
using static Optimizer.Tests.Fleets.FleetCase;

namespace Optimizer.Tests.Fleets;

/// <summary>Single rules, on fleets where chance plays no part or has a closed form.</summary>
public class FleetRuleTests
{
    private const string NeverFails = """
        time_unit: day
        failure: { model: weibull, scale: 1e9, shape: 9 }
        replacement: { planned: { cost: 1, time: { fixed: 10 } }, corrective: 1 }
        policies: { T: 100 }

        """;

    [Fact]
    public void One_demand_on_an_empty_store_gives_one_order()
    {
        var scenario = Parse(
            """
            fleet: { ages: [5000, 0, 0] }
            failure:
              leak: { model: exponential, mean: 10 }
              crack: { model: weibull, scale: 4000, shape: 60, critical: true }
            repair: { cost: 1 }
            replacement: { planned: 1, corrective: 1 }
            store: { unit_price: 1, holding: 10%, lead_time: 2000 }
            policies: { T: never, m: 1000 }
            """
        );
        var run = scenario.Started(Policy(m: 1000), end: 1500);

        run.RunUntil(1500);

        Assert.InRange(run.Events, 400, 800);
        Assert.Equal((1, 1, 1), (run.Totals.Orders, run.Totals.Ordered, run.Waiting));
    }

    [Theory]
    [InlineData(0.1, 0.3)]
    [InlineData(1.0 / 3, 0.7)]
    [InlineData(91.3, 60.7)]
    public void No_part_misses_its_shutdown_by_rounding(double every, double leadTime)
    {
        var scenario = Parse(
            NeverFails
                + Invariant($"fleet: {{ shutdowns: {{ every: {every}, next: {10 * every} }} }}\n")
                + Invariant($"store: {{ unit_price: 1, holding: 10%, lead_time: {leadTime} }}")
        );
        var run = scenario.Started(Policy(10 * every), end: 10_005 * every);

        run.RunUntil(10_005 * every);

        Assert.Equal(1000, run.Totals.Planned);
    }

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 1)]
    public void Claims_of_one_instant_share_an_order_only_if_asked(bool combines, int orders)
    {
        var scenario = Parse(
            NeverFails
                + $"fleet: {{ ages: [90, 95, 99] }}\nstore: {{ unit_price: 1, holding: 10%, "
                + $"lead_time: 30, combine_orders: {combines} }}"
        );
        var run = scenario.Started(Policy(100), end: 1);

        run.RunUntil(1);

        Assert.Equal((orders, 3), (run.Totals.Orders, run.Totals.Ordered));
    }

    [Fact]
    public void The_longest_due_goes_first_and_waits_for_a_machine_to_spare()
    {
        var run = Parse(NeverFails + "fleet: { ages: [110, 130, 120], needed: 2 }").Started(Policy(100), end: 50);
        List<int> order = [];

        foreach (double time in new[] { 5, 15, 25 })
        {
            run.RunUntil(time);
            order.Add(
                Assert
                    .Single(run.Machines.ToArray().Index(), each => each.Item.Activity == Activity.UnderReplacement)
                    .Index
            );
        }

        Assert.Equal([1, 2, 0], order);
        Assert.Equal(0, run.Totals.Shortfall);
    }

    /// <summary>Under Kijima I with q = 0.5, the last repair at age r leaves a virtual age of r / 2.</summary>
    [Theory]
    [InlineData("", 600)]
    [InlineData(", failures: 2", 400)]
    [InlineData(", failures: 1, since_repair: 100", 350)]
    [InlineData(", history: [{ at: 100 }, { at: 500, preventive: true, q: 0 }]", 150)]
    public void Earlier_failures_set_the_virtual_age_of_todays_unit(string past, double virtualAge)
    {
        var scenario = Parse(
            $$"""
            time_unit: day
            horizon: 1 year
            fleet: { machines: [{ age: 600{{past}} }] }
            failure: { model: grp, q: 0.5, life: { model: weibull, scale: 700, shape: 2 } }
            repair: { cost: 1 }
            replacement: { planned: 1, corrective: 1 }
            """
        );
        double expected = 1 - Math.Exp(Math.Pow(virtualAge / 700, 2) - Math.Pow((virtualAge + 200) / 700, 2));

        var machine = Assert.Single(scenario.PlanOf(Policy(800)).Machines);

        Assert.Equal(expected, machine.FailureChance, Near.Errors * Math.Sqrt(0.25 / 8192));
    }

    /// <summary>An empty pool never has a part for a planned replacement, so T changes nothing.</summary>
    [Theory]
    [InlineData("0")]
    [InlineData("0.01%")]
    public void Replacements_that_are_held_up_do_not_leave_the_fleet_young(string discountRate)
    {
        var scenario = Parse(
            $$"""
            time_unit: day
            discount_rate: {{discountRate}}
            fleet: { machines: 120 }
            failure: { model: weibull, scale: 2000, shape: 3 }
            replacement: { planned: 1, corrective: 1 }
            store: { unit_price: 1, holding: 10%, lead_time: 50, overhaul: { time: 50 } }
            simulation: { horizons: 16 }
            """
        );

        Near.Relative(120 / (1786 + 50.0), scenario.Judge(Policy(40))[FleetFigures.FailureRate], 0.01);
    }

    [Fact]
    public void The_due_list_allows_for_crews_and_shutdowns()
    {
        var crewed = Parse(NeverFails + "fleet: { ages: [110, 130, 120], crews: 1 }").PlanOf(Policy(100));
        var stopped = Parse(
                """
                time_unit: day
                fleet: { ages: [500], shutdowns: { every: 300 } }
                failure: { model: weibull, scale: 1000, shape: 2 }
                replacement: { planned: 1, corrective: 9 }
                """
            )
            .PlanOf(Policy(400))
            .Machines[0];

        Assert.Equal([0, 10, 20], crewed.Machines.Select(machine => machine.PlannedIn));
        Assert.Equal((0, 0, 300), (stopped.DueIn, stopped.FailureChance, stopped.PlannedIn));
        Assert.Equal(
            1 - Math.Exp(0.25 - 0.64),
            stopped.FailureChanceBeforePlanned,
            Near.Errors * Math.Sqrt(0.25 / 8192)
        );
    }

    [Fact]
    public void All_machines_of_a_run_follow_one_draw_of_a_posterior()
    {
        var scenario = Parse(
            """
            time_unit: year
            horizon: 1
            fleet: { machines: 100 }
            failure: { model: exponential, mean: 1, posterior: { mean: [0.5, 2] } }
            replacement: { planned: 1, corrective: 1 }
            """
        );

        var figures = scenario.Judge(Policy());
        var year = scenario.PlanOf(Policy()).Years[0];

        Near.WithinErrors((200 + 50) / 2.0, figures, Figures.CostRate);
        Assert.InRange(figures.ErrorOf(Figures.CostRate), 0, 1);
        Assert.InRange(year.Cost.Low, 35, 50);
        Assert.InRange(year.Cost.High, 200, 230);
    }
}
