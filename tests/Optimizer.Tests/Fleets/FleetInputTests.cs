using Optimizer.Fleet.Policies;
using static System.FormattableString;

namespace Optimizer.Tests.Fleets;

public sealed class FleetInputTests : IDisposable
{
    private const string Base = """
        time_unit: day
        today: 2030-01-01
        failure: { model: grp, q: 0.5, life: { model: weibull, scale: 900, shape: 2 } }
        repair: { cost: 1 }
        replacement: { planned: 1, corrective: 9 }

        """;

    private static readonly string Pumps = Repository.Scenario("pump-fleet");
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("spares={unit_price: 1}", "does not go with `store`")]
    [InlineData("fleet.needed=13", "the fleet has 12 machines")]
    [InlineData("fleet.machines=5", "`ages` lists 12")]
    [InlineData("fleet={machines: 20001}", "from 1 to 20000")]
    [InlineData("fleet={machines: from_records}", "needs records")]
    [InlineData("discount_rate=8", "such as 8%")]
    [InlineData("store.lead_time=", "`store.lead_time` is missing")]
    [InlineData("store.on_order=[2030-01-05]", "needs `today`")]
    [InlineData("store=", "has no `store`")]
    [InlineData("replacement.planned={in_stock: 1}", "store.emergency")]
    [InlineData("usage=300/day", "is a calendar time already")]
    [InlineData("time_unit=km", "add usage")]
    [InlineData("today=01/02/2030", "year first")]
    [InlineData("horizon=201 years", "200 years")]
    [InlineData("fleet.shutdowns={every: 0.0001}", "above the limit of 10,000,000")]
    public void Bad_input_is_refused_with_what_to_do(string setting, string message) =>
        Outcome.Of("check", Pumps, "--set", setting).AssertRefused(message);

    [Theory]
    [InlineData("horizon=3", "read as 3 days")]
    [InlineData("fleet.shutdowns={every: 6}", "`6 months`")]
    [InlineData("store.on_order=2", "one unit that comes in 2 days")]
    [InlineData("replacement.planned=11000", "paid for twice")]
    public void What_was_likely_meant_otherwise_is_warned_of(string setting, string message) =>
        Assert.Contains(message, Outcome.Of("check", Pumps, "--set", setting).Succeeded().Errors);

    [Fact]
    public void Usage_makes_hours_those_of_operation()
    {
        var scenario = (FleetScenario)
            Cases.Open(
                Pumps,
                "time_unit=hour",
                "usage=16 h/day",
                "store.lead_time=10 days",
                "store.order_ahead=90 min"
            );

        Assert.Equal(
            (160, 1.5, 16 * 365),
            (scenario.Store!.LeadTime.Mean, scenario.Store.OrderAhead, scenario.UnitsPerYear)
        );
    }

    [Fact]
    public void Too_many_events_for_a_policy_are_refused_before_simulating() =>
        Outcome
            .Of("check", Pumps, "--set", "fleet={machines: 2000}", "--set", "simulation.horizons=100000")
            .AssertRefused("simulation.horizons", "give fewer");

    [Fact]
    public void Free_stock_is_warned_of_and_has_no_best_level()
    {
        string[] free = [Pumps, "--set", "discount_rate=", "--set", "store.holding=0"];

        Assert.Contains("free to hold", Outcome.Of(["check", .. free]).Succeeded().Errors);
        Outcome
            .Of(["run", .. free, "--set", "policies=", "--out", _scratch.Root])
            .AssertRefused("free to hold", "`policies.y`");
    }

    [Theory]
    [InlineData("name,age,failures,since_repair\nA,365,,\nB,730,2,73\n")]
    [InlineData("Register\nTag;Idade (anos);Falhas;Since repair (h)\nA;1,0;0;\nB;2,0;2;1752\n")]
    [InlineData("Equipment,Installed,Age,Failures,Since last repair\nA,2029-01-01,,,\nB,,730,2,73\n")]
    [InlineData("name\tinstalled\tfailures\tsince_repair\nA\t1 Jan 2029\t\t\nB\t2 Jan 2028\t2\t73\n")]
    public void A_table_of_machines_is_read_however_it_is_kept(string table)
    {
        var machines = ((FleetScenario)Cases.Open(WithTable(table))).Machines;

        Assert.Equal(["A", "B"], machines.Select(machine => machine.Name));
        Assert.Equal([365, 730], machines.Select(machine => machine.Age));
        Assert.Empty(machines[0].History);
        Assert.Equal([328.5, 657], machines[1].History.Select(action => action.Age));
    }

    [Theory]
    [InlineData("name,age\nA,1\nB,old\n", "machines.csv:3", "is not a number")]
    [InlineData("name,age\nA,1\nA,2\n", "machines.csv:3", "also the name in row 2")]
    [InlineData("name,age\nA,1\nTotal,1\n", "machines.csv:3", "summary")]
    [InlineData("name,age,since_repair\nA,1,2\n", "machines.csv:2", "more than the age")]
    [InlineData("name,installed\nA,2031-01-01\n", "machines.csv:2", "after `today`")]
    [InlineData("name,installed\nA,01/02/2020\n", "machines.csv:2", "date_order")]
    [InlineData("name,age (km)\nA,1\n", "machines.csv:1", "does not convert")]
    [InlineData("name,size\nA,1\n", "machines.csv:1", "`age` or `installed`")]
    public void A_fault_in_a_table_of_machines_names_its_row(string table, string place, string message) =>
        Outcome.Of("check", WithTable(table)).AssertRefused(place, message);

    [Fact]
    public void Usage_lets_days_be_written_for_kilometres()
    {
        var trucks = (FleetScenario)Cases.Open(Repository.Scenario("haul-trucks"));

        Assert.Equal(200 * 220, trucks.Store!.LeadTime.Mean, 1e-6);
        Assert.Equal(18_000 / 220.0, trucks.LostProduction!.Value, 1e-6);
        Assert.Equal(Math.Log(1.1) / (365 * 220), trucks.Discounting, 1e-15);
    }

    [Theory]
    [InlineData(
        "id,time,kind\na,100,failure\nb,250,failure\nc,400,failure\nd,300,preventive\ne,120,running\nf,50,running\n",
        "e 120 0, f 50 0"
    )]
    [InlineData(
        "unit,time,kind\nA,100,failure\nA,250,failure\nA,300,replacement\nA,420,failure\nA,500,end\nB,200,failure\nB,260,failure\nB,400,replacement\n",
        "A 200 1, B 0 0"
    )]
    public void Records_give_the_units_still_in_service(string table, string expected)
    {
        _scratch.Write("records.csv", table);
        string path = _scratch.Write(
            "fleet.yaml",
            "fleet: { machines: from_records }\nfailure: { data: records.csv, fit: { model: weibull } "
                + "}\nreplacement: { planned: 1, corrective: 9 }"
        );

        var machines = ((FleetScenario)Cases.Open(path)).Machines;

        Assert.Equal(
            expected,
            string.Join(", ", machines.Select(machine => Invariant($"{machine.Name} {machine.Age} {machine.Failures}")))
        );
    }

    private string WithTable(string table)
    {
        _scratch.Write("machines.csv", table);
        return _scratch.Write("fleet.yaml", Base + "fleet: { machines: machines.csv }");
    }
}
