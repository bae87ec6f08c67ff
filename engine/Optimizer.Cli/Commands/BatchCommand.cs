using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Engine.UseCases;
using Optimizer.Files.Batches;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Files.Tables;
using Optimizer.Reports.Batches;

namespace Optimizer.Cli.Commands;

internal sealed class BatchCommand : WorkingVerb
{
    private const int MostShards = 1000;
    private const int UsualShards = 100;
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Scenario files, folders of them, or patterns such as 'plant/**/*.yaml'",
    };
    private readonly Option<string> _out = OutOption("Folder for the results; results/batch by default");
    private readonly Option<string> _assets = new("--assets")
    {
        HelpName = "TABLE",
        Description = "Run each scenario once for every row; the columns are a name and keys to override",
    };
    private readonly Option<bool> _noReport = new("--no-report")
    {
        Description = "Skip the reports and the analysis behind their charts",
    };
    private readonly Option<string> _shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Run only the I-th of N shares, counting from 1, and write no summary",
    };
    private readonly Option<bool> _merge = new("--merge")
    {
        Description = "Run nothing: write the summary of what is there, and name what is missing",
    };
    private readonly Option<bool> _slurm = new("--slurm")
    {
        Description = "Submit a Slurm job array, and a job that merges its results",
    };
    private readonly Option<string> _tasks = new("--tasks")
    {
        HelpName = "N",
        Description =
            "The number of shares for --slurm, 100 at most by default; with --merge, for naming a missing one",
    };
    private readonly Option<string[]> _sbatch = new("--sbatch")
    {
        HelpName = "OPTIONS",
        Description = "Passed on to sbatch, as in --sbatch='--time=30 --cpus-per-task=4'. Repeatable",
    };
    private readonly Option<bool> _print = new("--print")
    {
        Description = "With --slurm: print the script and submit nothing",
    };
    private readonly KeyOption[] _format = KeyOption.OfTableFormat("");

    public BatchCommand()
        : base(
            "batch",
            "Run many scenarios, redoing only those that have changed",
            "batch scenarios/study --out results/study"
        )
    {
        Arguments.Add(_paths);
        Array.ForEach(
            [
                _out,
                _assets,
                _noReport,
                _shard,
                _merge,
                _slurm,
                _tasks,
                _sbatch,
                _print,
                .. _format.Select(key => key.Option),
            ],
            Options.Add
        );
    }

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        CheckCombination(arguments);
        var items = Items(arguments, terminal);
        string root = arguments.GetValue(_out) ?? Path.Combine("results", "batch");
        var folder = new OutputFolder(
            root,
            BatchSummary.FileNames,
            items.Select(item => item.Path).Append(arguments.GetValue(_assets)).OfType<string>().Distinct()
        );
        var runner = new BatchRunner(
            root,
            LoadCatalogue(arguments, terminal),
            Overrides(arguments),
            !arguments.GetValue(_noReport)
        );
        int? tasks = WholeNumber(arguments, _tasks, MostShards);
        if (arguments.GetValue(_slurm))
            return Submit(arguments, terminal, items, runner, root, Math.Min(tasks ?? UsualShards, items.Count));

        bool isShard = arguments.GetValue(_shard) is not null;
        items = isShard ? Share(items, arguments.GetRequiredValue(_shard)) : items;
        var (entries, run) = arguments.GetValue(_merge)
            ? (
                [
                    .. items.Select(
                        (item, i) =>
                            runner.Current(item)
                            ?? runner.Without(
                                item,
                                BatchStatus.Missing,
                                "there is no current result" + (tasks is null ? "" : $" from task {(i % tasks) + 1}")
                            )
                    ),
                ],
                0
            )
            : Work(arguments, terminal, options => runner.Run(items, options));

        var summary = new BatchSummary(items, entries);
        var files = isShard ? [] : summary.Files();
        if (!isShard)
        {
            folder.RemoveUnfinished();
            folder.Write(files, terminal.Cancellation);
        }

        foreach (var (item, entry) in items.Zip(entries).Where(each => each.Second.Status != BatchStatus.Done))
            terminal.Error(
                entry.Message.StartsWith(item.Label + ":", StringComparison.Ordinal)
                    ? entry.Message
                    : $"{item.Label}: {Json.Key(entry.Status)}: {entry.Message}"
            );
        Answer(arguments, terminal, summary.ToJson, () =>
            [
                $"{Numbers.Count(items.Count, "scenario")}: {summary.Counts}. {Numbers.Short(run)} run now.",
                .. Written(isShard ? null : folder, files),
            ]
        );
        return entries.Select(entry => entry.Status).DefaultIfEmpty().Max() switch
        {
            BatchStatus.Done => ExitCode.Done,
            BatchStatus.Infeasible => ExitCode.Infeasible,
            BatchStatus.Invalid => ExitCode.BadInput,
            _ => ExitCode.Failed,
        };
    }

    /// <summary>Every N-th item, so that like scenarios, which sort together, are spread over the shares.</summary>
    private static List<BatchItem> Share(List<BatchItem> items, string shard) =>
        shard.Split('/') is [var first, var second]
        && int.TryParse(first, out int index)
        && int.TryParse(second, out int count)
        && index >= 1
        && index <= count
            ? [.. items.Where((_, i) => i % count == index - 1)]
            : throw new InputException(new Place($"--shard {shard}"), "write I/N with I from 1 to N, as in 3/20");

    private void CheckCombination(ParseResult arguments)
    {
        bool Given(Option option) => arguments.GetResult(option) is { Implicit: false };
        if (
            new Option[] { _shard, _merge, _slurm }
                .Where(Given)
                .ToList()
            is [var first, var second, ..]
        )
            throw new InputException(new Place(second.Name), $"this does not go with {first.Name}");
        if (
            !Given(_slurm)
            && new Option[] { _sbatch, _print, _tasks }.FirstOrDefault(option =>
                Given(option) && !(option == _tasks && Given(_merge))
            )
                is { } lone
        )
            throw new InputException(new Place(lone.Name), "this goes with --slurm");
    }

    private List<BatchItem> Items(ParseResult arguments, Terminal terminal)
    {
        var paths = ScenarioPaths.Expand(arguments.GetRequiredValue(_paths));
        if (arguments.GetValue(_assets) is not { } table)
            return paths.ConvertAll(BatchItem.OfFile);
        if (paths is not [var template])
            throw new InputException(
                new Place(_assets.Name),
                $"a table of assets goes with one template, and {paths.Count} scenarios were given"
            );

        var document = new DocumentReader(
            _format
                .SelectMany(key => key.Overrides(arguments))
                .Aggregate((Node)new Mapping(new Place(table), []), (node, each) => each.ApplyTo(node)),
            new Problems()
        );
        var format = TableFormat.Read(document.Root);
        document.Finish();
        return AssetTable.Read(table, template, format, terminal.Warn);
    }

    private int Submit(
        ParseResult arguments,
        Terminal terminal,
        List<BatchItem> items,
        BatchRunner runner,
        string root,
        int shards
    )
    {
        // Each task runs this same command, less what concerns submitting it.
        Option[] ours = [_slurm, _tasks, _sbatch, _print, AsJson, Threads];
        var passedOn = Options
            .Except(ours)
            .Select(option => arguments.GetResult(option))
            .Where(result => result is { Implicit: false })
            .SelectMany(result =>
                result!.Tokens.Count == 0
                    ? [result.Option.Name]
                    : result.Tokens.SelectMany(token => new[] { result.Option.Name, token.Value })
            );
        string[] command =
        [
            .. Slurm.OwnCommand(),
            Name,
            .. arguments.GetRequiredValue(_paths).Select(path => path.StartsWith('-') ? "./" + path : path),
            .. passedOn,
        ];
        int[] pending =
        [
            .. items
                .Index()
                .Where(each => runner.Current(each.Item) is not { IsResult: true })
                .Select(each => (each.Index % shards) + 1)
                .Distinct()
                .Order(),
        ];
        string logs = Path.GetFullPath(Path.Combine(root, "slurm"));
        string script = SlurmScript.Of(
            command,
            Environment.CurrentDirectory,
            logs,
            shards,
            pending,
            arguments.GetValue(_sbatch) ?? []
        );
        if (arguments.GetValue(_print))
        {
            terminal.Output.Write(script);
            return ExitCode.Done;
        }

        var jobs = Slurm.Submit(script);
        var json = SavedFormat.Start("submit", []);
        (json["array_job"], json["merge_job"], json["tasks"]) = (
            jobs.GetValueOrDefault("array"),
            jobs["merge"],
            Json.Array(pending, task => task)
        );
        return Answer(
            arguments,
            terminal,
            () => json,
            () =>
                [
                    pending.Length == 0
                        ? "Every result is current."
                        : $"Submitted job array {jobs["array"]}, with {Numbers.Count(pending.Length, "task")} of {shards}.",
                    $"Job {jobs["merge"]} will write {BatchSummary.TableName} and {BatchSummary.PageName} to {root}. The logs go to {logs}.",
                ]
        );
    }
}
