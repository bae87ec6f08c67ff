using System.CommandLine;
using Optimizer.Cli.Display;
using Optimizer.Core.Execution;
using Optimizer.Files.Documents;
using Optimizer.Files.Fits;
using Optimizer.Files.Input;
using Optimizer.Files.Output;
using Optimizer.Fitting;
using Optimizer.Reports.Fits;
using Optimizer.Reports.Pages;

namespace Optimizer.Cli.Commands;

internal sealed class FitCommand : DocumentVerb
{
    private readonly Option<string> _out = OutOption("Save the fits as fit.json, with a report, in this folder");
    private readonly Option<string> _ages = new("--at")
    {
        HelpName = "A,B",
        Description = "Ages at which to give reliability and hazard",
    };
    private readonly KeyOption[] _keys =
    [
        KeyOption.List("--model", "NAME", "fit.model", "Fit only these models; all that suit the table by default"),
        KeyOption.Value("--kijima", "N", "fit.kijima", "Fit only this Kijima type"),
        KeyOption.Value("--life", "NAME", "fit.life", "The life model under a repair process"),
        KeyOption.Pairs("--fix", "NAME=VALUE", "fit.fixed", "Hold a parameter at a value. Repeatable"),
        KeyOption.Value(
            "--preventive-q",
            "Q|fit",
            "fit.preventive_q",
            "The q of preventive actions, or fit to have it fitted; a repair's by default"
        ),
        KeyOption.Value("--level", "SHARE", "fit.level", "Level of all limits; 0.9 by default"),
        KeyOption.Flag("--bayes", "fit.bayes", "Sample the posterior in place of maximising the likelihood"),
        KeyOption.Pairs(
            "--prior",
            "NAME=FAMILY(A,B)",
            "fit.priors",
            "A prior, as in 'shape=lognormal(0.63,0.6)'. Repeatable"
        ),
        KeyOption.Flag(
            "--inspected",
            "fit.inspected",
            "With --bayes: failures were only found at the end of their intervals"
        ),
        KeyOption.Value("--steps", "N", "fit.steps", "With --bayes: steps kept from each chain; 4000 by default"),
        KeyOption.Pairs(
            "--column",
            "OURS=THEIRS",
            "data.columns",
            "Name a column, as in 'start=Date+Time'. Repeatable"
        ),
        KeyOption.List("--corrective", "WORDS", "data.corrective", "The table's words for a corrective stop"),
        KeyOption.List("--preventive", "WORDS", "data.preventive", "The table's words for a preventive stop"),
        KeyOption.Pairs(
            "--mode",
            "MODE=KEYWORDS",
            "data.modes",
            "Sort descriptions into a mode by keyword; the first match wins. Repeatable",
            hasLists: true
        ),
        KeyOption.Value("--from", "DATE", "data.from", "Start of observation of a stop log"),
        KeyOption.Value("--to", "DATE", "data.to", "End of observation of a stop log"),
        KeyOption.Value("--time-unit", "UNIT", "data.time_unit", "The unit of the table's times; hour by default"),
        .. KeyOption.OfTableFormat("data."),
        KeyOption.Value("--date-order", "dmy|mdy|ymd", "data.date_order", "The order of a date's parts"),
    ];

    public FitCommand()
        : base(
            "fit",
            "Fit failure models to plant records, and say what they mean",
            "fit scenarios/data/compressor.csv --model grp --out results/fit",
            "A table in CSV, TSV or xlsx, or a scenario that names one"
        )
    {
        Options.Add(_out);
        Options.Add(_ages);
        Array.ForEach(_keys, key => Options.Add(key.Option));
    }

    public override int Execute(ParseResult arguments, Terminal terminal)
    {
        var catalogue = LoadCatalogue(arguments, terminal);
        var request = FitRequest.Load(
            arguments.GetRequiredValue(File),
            catalogue,
            [.. Overrides(arguments), .. _keys.SelectMany(key => key.Overrides(arguments))]
        );
        double[] ages = ReadAges(arguments.GetValue(_ages), TimeUnit.Of(request.Records.TimeUnit));
        var folder = arguments.GetValue(_out) is { } path
            ? new OutputFolder(
                path,
                [ReportPage.FileName, FitDocument.FileName],
                request.Path,
                arguments.GetRequiredValue(File)
            )
            : null;

        var result = Work(arguments, terminal, options =>
            options.Await(() => FitStudy.RunAsync(request.Records, request.Settings, catalogue, options))
        );
        var record = new FitRecord(Path.GetFileName(request.Path), result, catalogue);
        var json = folder is not null || arguments.GetValue(AsJson) ? new FitDocument(record, ages).ToJson() : null;
        bool hasFit = result.Groups.Exists(group => group.Failures.Fits.Count > 0);
        OutputFile[] files =
            folder is null || !hasFit
                ? []
                : [FitReport.Of(record).ToFile(), new(FitDocument.FileName, Json.ToBytes(json!))];
        if (hasFit)
            folder?.Write(files, terminal.Cancellation);

        FitWarnings.Of(result).ForEach(terminal.Warn);
        Answer(
            arguments,
            terminal,
            () => json!,
            () => [.. FitSummary.Of(record, ages), .. Written(hasFit ? folder : null, files)]
        );
        if (hasFit)
            return ExitCode.Done;

        string reason = result.Groups[0].Failures.Unfitted[0].Reason;
        terminal.Error($"{request.Path}: no model could be fitted: {reason}");
        return reason == FitStudy.NoFailures ? ExitCode.BadInput : ExitCode.Failed;
    }

    private static double[] ReadAges(string? text, TimeUnit unit)
    {
        var place = new Place($"--at {text}");
        var document = new DocumentReader(
            new Mapping(place, text is null ? [] : [new("at", place, OptionText.List(text, place))]),
            new Problems()
        );
        double[] ages = [.. document.Root["at"].Items().Select(item => unit.ReadTime(item, NumberRange.Positive) ?? 0)];
        document.Finish();
        return ages;
    }
}
