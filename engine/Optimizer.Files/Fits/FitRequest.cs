using Optimizer.Core.Models.Loading;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Records;
using Optimizer.Files.Scenarios;
using Optimizer.Fitting;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Fits;

/// <summary>Records, and the fit to make of them. A scenario and the command line give both under the same keys.</summary>
/// <param name="Path">The table's.</param>
internal sealed record FitRequest(string Path, PlantRecords Records, FitSettings Settings)
{
    /// <summary>Reads the <c>data</c> and <c>fit</c> of a section. The table is opened by the function returned, once the document is known to be valid.</summary>
    public static Func<FitRequest> Read(Section parent, ReadingContext context, TimeUnit unit, long seed)
    {
        var field = parent["data"];
        var data =
            field.Node is Scalar
                ? (field with { Node = new Mapping(field.Place, [new("file", field.Place, field.Node)]) }).Section()
                : field.Section();
        string path = context.Locate(data.Required("file", "the path of the table").Text("a path") ?? "");
        var recordSettings = RecordSettings.Read(data, unit);
        var fit = new FitSettingsReader(parent["fit"].Section(), context.Catalogue, seed);
        return () =>
        {
            var records = RecordFile.Load(path, recordSettings);
            fit.Check(records.Kind is TableKind.History or TableKind.StopLog);
            field.Reader.Finish();
            return new FitRequest(path, records, fit.Settings);
        };
    }

    /// <summary>Reads a table, or the table and settings that a scenario's <c>failure</c> names.</summary>
    public static FitRequest Load(string path, ModelCatalogue catalogue, IEnumerable<Override> overrides)
    {
        var (place, problems) = (new Place(path), new Problems());
        bool isScenario = System.IO.Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json";
        Node root = isScenario
            ? OfScenario(YamlLoader.LoadFile(path, problems))
            : new Mapping(place, [new("data", place, new Scalar(place, path))]);
        if (root is Mapping mapping && mapping.Find("data") is { Value: Scalar file })
            root = new Override("data", new Mapping(file.Place, [new("file", file.Place, file)])).ApplyTo(root);

        var document = new DocumentReader(overrides.Aggregate(root, (node, each) => each.ApplyTo(node)), problems);
        long seed = SettingsReader.ReadSimulation(document.Root["simulation"].Section()).Seed;
        var open = Read(
            document.Root,
            new ReadingContext(catalogue, isScenario ? path : ""),
            TimeUnit.Read(document.Root["time_unit"]),
            seed
        );
        document.Finish();
        return open();
    }

    private static Mapping OfScenario(Node node) =>
        node is Mapping scenario
        && scenario.Find("failure")?.Value is Mapping failure
        && failure.Find("data") is not null
            ? scenario with
            {
                Entries =
                [
                    .. failure.Entries.Where(entry => entry.Key is "data" or "fit"),
                    .. scenario.Entries.Where(entry => entry.Key is "time_unit" or "simulation"),
                ],
            }
            : throw new InputException(
                node.Place,
                "this file has no `failure.data`, so it names no records to fit; give a table in CSV, TSV or xlsx"
            );
}
