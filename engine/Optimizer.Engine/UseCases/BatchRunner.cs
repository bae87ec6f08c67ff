using Optimizer.Core.Execution;
using Optimizer.Core.Models.Loading;
using Optimizer.Files.Batches;
using Optimizer.Files.Documents;
using Optimizer.Files.Fronts;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Scenarios;
using Optimizer.Replacement;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Pages;
using Optimizer.Reports.Policies;

namespace Optimizer.Engine.UseCases;

/// <summary>Runs the items of a batch that have no current result. Each stands alone in its folder, so a batch can be killed, resumed or split at any point.</summary>
/// <param name="shared">Overrides for every item. An asset's own come after them.</param>
internal sealed class BatchRunner(
    string root,
    ModelCatalogue catalogue,
    IReadOnlyList<Override> shared,
    bool withReports
)
{
    private readonly Fingerprints _fingerprints = new(catalogue);

    /// <summary>The item's entry, if that is still true of its inputs and its files are there.</summary>
    public BatchEntry? Current(BatchItem item)
    {
        string folder = Path.Combine(root, item.Folder);
        return
            BatchEntry.Load(folder) is { } entry
            && entry.Fingerprint
                == _fingerprints.Of(
                    [.. shared, .. item.Overrides],
                    entry.Inputs.Select(_fingerprints.FirstHashOf),
                    entry.Plugins
                )
            && entry.Outputs.All(name => File.Exists(Path.Combine(folder, name)))
            && (!withReports || entry.Status != BatchStatus.Done || entry.Outputs.Contains(ReportPage.FileName))
            ? entry
            : null;
    }

    /// <summary>An item that was invalid or failed is tried again, since the cause may lie outside its files.</summary>
    /// <returns>The entries, and how many of them were run now.</returns>
    public (BatchEntry[] Entries, int Run) Run(IReadOnlyList<BatchItem> items, Pipeline options)
    {
        var entries = items.Select(Current).ToArray();
        int[] pending = [.. Enumerable.Range(0, items.Count).Where(i => entries[i] is not { IsResult: true })];

        // Whole scenarios side by side leave no core idle. A worker only waits while its scenario's own pipeline works.
        int threads = options.Workers.Threads,
            workers = Math.Clamp(pending.Length, 1, threads);
        ThreadPool.GetMinThreads(out int fewest, out int others);
        ThreadPool.SetMinThreads(Math.Max(fewest, (2 * threads) + workers), others);
        var inner = new Pipeline(new Workers((threads + workers - 1) / workers), null, options.Cancellation);
        var pipeline = options with { Workers = new Workers(workers) };
        pipeline.Run(pending.Length, i => entries[pending[i]] = Run(items[pending[i]], inner), "Scenarios");
        return (Array.ConvertAll(entries, entry => entry!), pending.Length);
    }

    /// <summary>The entry of an item with no result, under the name that a result would have had.</summary>
    public BatchEntry Without(BatchItem item, BatchStatus status, string message) =>
        new(
            status,
            new Dictionary<string, string>
            {
                ["name"] = StatedName(item) ?? Path.GetFileNameWithoutExtension(item.Path),
                ["message"] = message,
            }
        );

    private static Dictionary<string, string> Summary(RunRecord record)
    {
        var (scenario, result) = (record.Result.Scenario, record.Result);
        var chosen = result.Advice?.Chosen;
        var cells = chosen is null
            ? []
            : new FrontTable(scenario).Header.Zip(new FrontTable(scenario).Cells(chosen)).ToDictionary();
        (cells["name"], cells["time_unit"]) = (scenario.Name, scenario.TimeUnit);
        var words = chosen is null ? null : new AdviceWords(scenario, result.Advice!);
        cells["advice"] = words?.Action ?? "";
        cells["message"] = string.Join(
            ' ',
            (words?.Remarks ?? [LimitWords.Infeasible(scenario, result.Nearest!)]).Concat(record.Warnings)
        );
        return cells;
    }

    private string? StatedName(BatchItem item)
    {
        try
        {
            var name = shared.Concat(item.Overrides).LastOrDefault(each => each.Key == "name")?.Value
                ?? (YamlLoader.LoadFile(item.Path, new Problems()) as Mapping)?.Find("name")?.Value;
            return (name as Scalar)?.Text;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private BatchEntry Run(BatchItem item, Pipeline options)
    {
        // Each file is hashed just before it is read, so that an edit during the run leaves the result out of date.
        List<string> hashes = [Fingerprints.HashOf(item.Path)];
        var context = new ReadingContext(catalogue, item.Path, options)
        {
            Fit = RecordedModes.Fit,
            Located = path => hashes.Add(Fingerprints.HashOf(path)),
        };
        List<Override> overrides = [.. shared, .. item.Overrides];
        var folder = new OutputFolder(
            Path.Combine(root, item.Folder),
            [BatchEntry.FileName, .. RunRecord.FileNames],
            item.Path
        );
        folder.RemoveUnfinished();

        BatchEntry entry;
        List<OutputFile> files = [];
        string[] plugins = [];
        try
        {
            var file = ScenarioFile.Load(context, overrides);

            // A fit may weigh models that it does not end up using.
            plugins =
            [
                .. file.Fits is null ? file.Scenario.Plugins.Select(plugin => plugin.Name).Distinct() : catalogue.Names,
            ];
            var record = new RunRecord(
                file.WithinLimits(() =>
                    options.Await(() => PolicyStudy.RunAsync(file.Scenario, options, analyse: withReports))
                ),
                file.Warnings,
                [],
                (FitRecord?)file.Fits
            );
            files = record.Result.Advice is null ? [] : record.Files(withReports, "../" + ReportPage.SharedScriptName);
            entry = new BatchEntry(
                record.Result.Advice is null ? BatchStatus.Infeasible : BatchStatus.Done,
                Summary(record)
            );
        }
        catch (Exception exception) when (!options.Cancellation.IsCancellationRequested)
        {
            entry = Without(
                item,
                exception is InputException ? BatchStatus.Invalid : BatchStatus.Failed,
                exception.Message.ReplaceLineEndings("; ")
            );
        }

        entry = entry with
        {
            Fingerprint = _fingerprints.Of(overrides, hashes, plugins),
            Inputs = [.. context.Inputs],
            Plugins = plugins,
            Outputs = [.. files.Select(file => file.Name)],
        };

        // Without this, a kill between two renames would leave the old entry vouching for new files.
        if (Directory.Exists(folder.Path))
            File.Delete(folder.PathOf(BatchEntry.FileName));
        folder.Write([.. files, entry.ToFile()], options.Cancellation);

        // Left to itself, the collector lets the heap creep up over a long batch.
        GC.Collect();
        return entry;
    }
}
