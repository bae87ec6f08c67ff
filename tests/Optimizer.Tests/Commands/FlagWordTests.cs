using System.Text.RegularExpressions;
using Optimizer.Cli.Display;

namespace Optimizer.Tests.Commands;

/// <summary>The engine names settings, and only the command names flags.</summary>
public sealed partial class FlagWordTests : IDisposable
{
    private static readonly string[] EngineLines = ReadEngineLines();
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void No_string_of_the_engine_names_a_flag() => Assert.DoesNotContain(EngineLines, Flag().IsMatch);

    [Fact]
    public void The_command_has_words_for_every_setting_that_the_engine_names()
    {
        var settings = EngineLines.SelectMany(line => Setting().Matches(line)).Select(match => match.Value).ToList();

        Assert.NotEmpty(settings);
        Assert.All(settings, setting => Assert.StartsWith("--", FlagWords.Reword(setting)));
    }

    [Fact]
    public void Every_hint_follows_words_that_the_engine_has() =>
        Assert.All(FlagWords.Hints.Keys, words => Assert.Contains(EngineLines, line => line.Contains(words)));

    [Fact]
    public void A_missing_mission_or_top_event_gets_a_hint()
    {
        const string Timed = "components: { a: { failure: { model: exponential, mean: 9 } } }";
        Outcome.Of("assess", _scratch.Write("a.yaml", Timed)).AssertRefused("or as --set mission=8760");
        Outcome.Of("assess", _scratch.Write("b.yaml", "components: { a: 0.1, b: 0.1 }")).AssertRefused("--set system=");
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("run")]
    [InlineData("batch")]
    public void What_the_command_prints_and_saves_names_flags(string command)
    {
        string scenario = _scratch.Write(
            "pump.yaml",
            """
            failure:
              data: { file: lives.csv, to: 2020-01-01 }
              fit: { model: weibull, bayes: true, steps: 100 }
            replacement: { planned: 100, corrective: 1000 }
            policies: { T: 300 }
            """
        );
        _scratch.Write("lives.csv", "time\n400\n700\n900");
        var outcome = Outcome.Of(command, scenario, "--out", _scratch.PathOf("out")).Succeeded();
        string[] files = Directory.GetFiles(_scratch.PathOf("out"), "*", SearchOption.AllDirectories);
        string everything = string.Concat([outcome.Output, outcome.Errors, .. files.Select(File.ReadAllText)]);

        Assert.Contains("--to (key `to`)", everything);
        Assert.Contains("--steps (key `steps`)", everything);
        Assert.DoesNotContain("he setting `", everything);
    }

    private static string[] ReadEngineLines()
    {
        string engine = Repository.PathOf("engine");
        var sources = Directory.GetFiles(engine, "*.cs", SearchOption.AllDirectories).Where(IsEngineSource);
        return [.. sources.SelectMany(File.ReadLines).Where(line => !IsComment(line))];

        bool IsEngineSource(string path)
        {
            string[] folders = Path.GetRelativePath(engine, path).Split(Path.DirectorySeparatorChar);
            return folders[0] != "Optimizer.Cli" && folders[1] is not ("bin" or "obj");
        }

        static bool IsComment(string line) => line.TrimStart().StartsWith("//", StringComparison.Ordinal);
    }

    /// <summary>Two hyphens that begin a word after a quotation mark. A variable of a style sheet is no flag.</summary>
    [GeneratedRegex(
        """
            "(.*[\s(`'])?(?<!var\()--[a-z{]
            """
    )]
    private static partial Regex Flag();

    [GeneratedRegex("[Tt]he setting `[a-z_]+`")]
    private static partial Regex Setting();
}
