namespace Optimizer.Tests.Systems;

/// <summary>Each tolerance is half a unit in the last digit of the expected value.</summary>
public class StudySystemTests
{
    [Fact]
    public void The_centrifuge_with_constant_rates()
    {
        var json = Assess.Shipped("centrifuge-markov");

        Assert.Equal("exact", (string)json["method"]!);
        Assert.Equal(0.930643, json.Number("reliability"), 5e-7);
        Assert.Equal(0.984323, json.Number("steady_availability"), 5e-7);
        Assert.Equal(2.995e-3, json.Item("blocks", "name", "centrifuge").Number("failure_rate"), 5e-7);
        Assert.Equal(0.18804, json.Item("blocks", "name", "centrifuge").Number("repair_rate"), 5e-6);
        Near.Relative(1 / 2.995e-3, json.Number("mean_life"), 1e-8);
        Near.Relative(Math.Log(2) / 2.995e-3, json.Number("median_life"), 1e-8);
    }

    [Theory]
    [InlineData(4, 0.938750, 5e-7)]
    [InlineData(3, 0.059806, 5e-7)]
    [InlineData(2, 1.4288e-3, 5e-8)]
    [InlineData(1, 1.517e-5, 5e-9)]
    [InlineData(0, 6.04e-8, 5e-11)]
    public void The_station_of_four(int working, double chance, double tolerance) =>
        Assert.Equal(
            chance,
            Assess.Shipped("centrifuge-station").Number($"working_copies.0.chances.{working}"),
            tolerance
        );

    [Theory]
    [InlineData("own_mode", 0.9328, 15.44, 0.9158)]
    [InlineData("all_modes", 0.9410, 12.78, 0.9223)]
    public void The_ageing_centrifuge(string actsOn, double availability, double failures, double longAvailability)
    {
        string setting = $"components.centrifuge.repair.acts_on={actsOn}";
        var harvest = Assess.Shipped("centrifuge-ageing", setting);

        Assert.Equal("simulation", (string)harvest["method"]!);
        harvest.AssertNear("availability", availability, 5e-5);
        harvest.AssertNear("failures", failures, 5e-3);
        Assess
            .Shipped("centrifuge-ageing", setting, "mission=60000", "shutdowns=")
            .AssertNear("availability", longAvailability, 5e-5);
        Assert.Equal(357.5, harvest.Number("median_life"), 0.05);
        Assert.Equal(
            [0.0008, 0.2579, 0.0833, 0.0184, 0.1981, 0.3122, 0.1293],
            harvest["modes"]!.AsArray().Select(mode => Math.Round(mode!.Number("first_failure_share"), 4))
        );
    }

    [Fact]
    public void The_incinerator()
    {
        Assert.Equal(0.426911, Assess.Shipped("incinerator").Number("reliability"), 5e-7);
        var later = Assess.Shipped("incinerator", "mission=45");
        Assert.Equal(
            [0.8781, 0.8070, 0.6050, 0.5079, 0.7325, 0.3593],
            "feeding combustion waste_storage gas_emission gas_scrubbing utilities"
                .Split(' ')
                .Select(name => Math.Round(later.Item("importance", "component", name).Number("probability"), 4))
        );
    }

    [Fact]
    public void The_incinerators_feeding_tree()
    {
        var json = Assess.Shipped("incinerator-feed-tree");

        Assert.Equal(0.208132, json.Number("top_probability"), 5e-7);
        Assert.Equal(7, json.Number("minimal_cut_sets"));
        Assert.Equal(0.8273, json.Number("cut_sets.0.share"), 5e-5);
        Assert.Equal(0.8273, json.Item("importance", "component", "ram_feeder_sensor").Number("fussell_vesely"), 5e-5);
    }
}
