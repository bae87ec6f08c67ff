using System.Text;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Batches;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Records;
using Optimizer.Files.Results;
using Optimizer.Files.Scenarios;
using Optimizer.Files.Systems;
using Optimizer.Files.Tables;
using Optimizer.Reports.Policies;
using Xunit.Abstractions;

namespace Optimizer.Tests.Fuzzing;

/// <summary>These run alone, since allocation is counted over the whole process.</summary>
[Collection(nameof(ReaderFuzzTests))]
[CollectionDefinition(nameof(ReaderFuzzTests), DisableParallelization = true)]
public sealed class ReaderFuzzTests(ITestOutputHelper output)
{
    private static readonly RecordSettings Settings = RecordSettings.Read(
        new DocumentReader(new Mapping(new Place("options"), []), new Problems()).Root,
        TimeUnit.Hour
    );

    [Fact]
    public void Scenarios() =>
        AssertSurvives(Seeds.Scenarios, input => ReadScenario(InputFile.Decode(input, "case.yaml", new Problems())));

    [Fact]
    public void Tables() => AssertSurvives(Seeds.Tables, input => RecordFile.Parse(input, "case.csv", Settings));

    /// <summary>Damage to a workbook's own bytes seldom gets past the unpacking.</summary>
    [Fact]
    public void Sheets() =>
        AssertSurvives(Seeds.Sheets, input => RecordFile.Parse(Seeds.InWorkbook(input), "case.xlsx", Settings));

    [Fact]
    public void AssetTables()
    {
        using var scratch = new Scratch();
        AssertSurvives(Seeds.Assets, input =>
            AssetTable.Read(scratch.Write("assets.csv", input), "case.yaml", Settings.Format, _ => { })
        );
    }

    [Fact]
    public void Dates() => AssertSurvives(Seeds.Dates, input =>
        {
            string text = Encoding.UTF8.GetString(input);
            foreach (var order in Enum.GetValues<DateOrder>())
                CellDate.Parse(text, order)?.In(order);
            string zone = text.AsSpan().ContainsAny('+', 'Z') ? "Z" : "";
            RecordFile.Parse(
                Encoding.UTF8.GetBytes(
                    $"start,end,kind\n1990-01-13 08:00{zone},1990-01-14 08:00{zone},CM\n\"{text}\",\"{text}\",CM\n"
                ),
                "log.csv",
                Settings
            );
        });

    [Fact]
    public void OpenPsa() => AssertSurvives(Seeds.OpenPsa, input => ReadSystem(input, Override.Parse("mission=100")));

    [Fact]
    public void Systems() => AssertSurvives(Seeds.Systems, input => ReadSystem(input));

    [Fact]
    public void SavedResults() => AssertSurvives(Seeds.Results, input =>
        {
            var problems = new Problems();
            var saved = YamlLoader.Load(InputFile.Decode(input, "result.json", problems), "result.json", problems);
            Override[] overrides = input.Length % 2 == 0 ? [] : [Override.Parse("decision={rule: max_min}")];
            var record = Choice.Again(saved, new ReadingContext(Cases.Catalogue, "result.json"), overrides, problems);
            record.Files(withReport: record.Result.Advice is not null, sharedScript: "plotly.js");
        });

    [Fact]
    public void SavedFits()
    {
        using var scratch = new Scratch();
        AssertSurvives(Seeds.Fits, input =>
            ReadScenario(
                $"failure: {{ fit: '{scratch.Write("fit.json", input)}' }}\nreplacement: {{ planned: 1, corrective: 9 }}"
            )
        );
    }

    private static void ReadScenario(string yaml)
    {
        var scenario = Cases.Parse(yaml);
        ScenarioWords.Inputs(scenario);
        Files.Output.Json.ToBytes(ScenarioWriter.Write(scenario));
    }

    private static void ReadSystem(byte[] input, params Override[] overrides)
    {
        var problems = new Problems();
        _ = new SystemFile(
            SystemFile.LoadNodes(input, "system", problems),
            "system",
            Cases.Catalogue,
            overrides,
            problems
        );
    }

    private void AssertSurvives(byte[][] seeds, Action<byte[]> read) =>
        output.WriteLine(new Fuzzer(read).AssertSurvives(seeds));
}
