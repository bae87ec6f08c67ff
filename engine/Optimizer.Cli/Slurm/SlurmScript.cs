using System.Text.RegularExpressions;

namespace Optimizer.Cli.Slurm;

/// <summary>
/// The shell script that submits a batch to Slurm: an array with a task for each shard, then a job that merges them
/// however they ended.
/// </summary>
internal static partial class SlurmScript
{
    private const string PrintJob =
        """printf '#!/bin/bash\n%s\nwork --threads "${SLURM_CPUS_PER_TASK:-1}" %s\n' "$(declare -f work)" "$1" """;

    public static string Of(SlurmPlan plan, IEnumerable<string> sbatchOptions)
    {
        string command = string.Join(' ', plan.Command.Select(Quote));
        string start = $$"""
            #!/bin/bash
            set -euo pipefail

            work() {
              cd {{Quote(Environment.CurrentDirectory)}} && exec {{command}} "$@"
            }

            submit() {
              {{PrintJob}}| sbatch --parsable "${@:2}"
            }

            mkdir -p {{Quote(plan.LogFolder)}}

            """;
        string options = string.Concat(sbatchOptions.SelectMany(Words).Select(word => " " + Quote(word)));
        string array = plan.Pending.Count > 0 ? SubmitArray(plan, options) : "";
        return (start + array + SubmitMerge(plan, options)).ReplaceLineEndings("\n");
    }

    private static string SubmitArray(SlurmPlan plan, string options)
    {
        string work = $"'--shard \"$SLURM_ARRAY_TASK_ID/{plan.Shards}\"'";
        string log = LogOption(plan, "task-%A-%a.log");
        return $$"""
            array=$(submit {{work}} --job-name=optimizer {{log}}{{options}} --array={{Ranges(plan.Pending)}})
            echo "array ${array%%;*}"

            """;
    }

    private static string SubmitMerge(SlurmPlan plan, string options)
    {
        string work = $"'--merge --tasks {plan.Shards}'";
        string log = LogOption(plan, "merge-%j.log");
        string dependency = plan.Pending.Count > 0 ? " \"--dependency=afterany:${array%%;*}\"" : "";
        return $$"""
            merge=$(submit {{work}} --job-name=optimizer-merge {{log}}{{options}}{{dependency}})
            echo "merge ${merge%%;*}"

            """;
    }

    private static string LogOption(SlurmPlan plan, string pattern)
    {
        // Slurm reads % in a log's path as the start of a pattern.
        string folder = plan.LogFolder.Replace("%", "%%");
        return Quote($"--output={folder}/{pattern}");
    }

    /// <summary>Within single quotes the shell gives no character a meaning.</summary>
    private static string Quote(string word) => $"'{word.Replace("'", @"'\''")}'";

    /// <summary>"--time=10 -p main" is three words, and "--comment=a b" is one.</summary>
    private static List<string> Words(string options)
    {
        List<string> words = [];
        foreach (string option in BeforeOption().Split(options.Trim()))
        {
            string[] nameAndValue = option.Split(' ', 2);
            bool holdsItsValue = nameAndValue[0].Contains('=');
            words.AddRange(holdsItsValue ? [option] : nameAndValue);
        }

        return words;
    }

    /// <summary>1, 2, 3 and 5 are "1-3,5".</summary>
    private static string Ranges(IReadOnlyList<int> numbers)
    {
        // Along a run of consecutive numbers, each is as far from its place in the list as the one before.
        var runs = numbers.Index().GroupBy(each => each.Item - each.Index, each => each.Item);
        return string.Join(
            ',',
            runs.Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")
        );
    }

    [GeneratedRegex(@"\s+(?=--?[A-Za-z])")]
    private static partial Regex BeforeOption();
}
