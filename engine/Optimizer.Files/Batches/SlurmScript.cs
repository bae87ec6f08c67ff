using System.Text.RegularExpressions;

namespace Optimizer.Files.Batches;

/// <summary>The shell script that submits a batch to Slurm: an array with a task for each shard, then a job that merges them however they ended.</summary>
internal static partial class SlurmScript
{
    /// <param name="command">The program and arguments of the batch, without a shard.</param>
    /// <param name="pending">The shards that have work to do, from 1.</param>
    public static string Of(
        IEnumerable<string> command,
        string workingFolder,
        string logFolder,
        int shards,
        IReadOnlyList<int> pending,
        IEnumerable<string> sbatchOptions
    )
    {
        // Slurm reads % in a log's path as the start of a pattern.
        string logs = logFolder.Replace("%", "%%");
        string options = string.Concat(sbatchOptions.SelectMany(Split).Select(option => " " + Quote(option)));
        string array = $$"""
            array=$(submit '--shard "$SLURM_ARRAY_TASK_ID/{{shards}}"' --job-name=optimizer {{Quote(
                $"--output={logs}/task-%A-%a.log"
            )}}{{options}} --array={{Ranges(pending)}})
            echo "array ${array%%;*}"

            """;
        return $$"""
            #!/bin/bash
            set -euo pipefail

            work() {
              cd {{Quote(workingFolder)}} && exec {{string.Join(' ', command.Select(Quote))}} "$@"
            }

            submit() {
              printf '#!/bin/bash\n%s\nwork --threads "${SLURM_CPUS_PER_TASK:-1}" %s\n' "$(declare -f work)" "$1" | sbatch --parsable "${@:2}"
            }

            mkdir -p {{Quote(logFolder)}}
            {{(
                pending.Count > 0 ? array : ""
            )}}merge=$(submit '--merge --tasks {{shards}}' --job-name=optimizer-merge {{Quote(
                $"--output={logs}/merge-%j.log"
            )}}{{options}}{{(pending.Count > 0 ? " \"--dependency=afterany:${array%%;*}\"" : "")}})
            echo "merge ${merge%%;*}"

            """.ReplaceLineEndings(
            "\n"
        );
    }

    /// <summary>Within single quotes the shell gives no character a meaning.</summary>
    private static string Quote(string word) => $"'{word.Replace("'", @"'\''")}'";

    /// <summary>"--time=10 -p main" is three words, and "--comment=a b" is one.</summary>
    private static IEnumerable<string> Split(string options) =>
        BeforeOption()
            .Split(options.Trim())
            .SelectMany(option =>
                option.Split(' ', 2) is [var name, var value] && !name.Contains('=') ? [name, value] : new[] { option }
            );

    private static string Ranges(IReadOnlyList<int> numbers) =>
        string.Join(
            ',',
            numbers
                .Index()
                .GroupBy(each => each.Item - each.Index, each => each.Item)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")
        );

    [GeneratedRegex(@"\s+(?=--?[A-Za-z])")]
    private static partial Regex BeforeOption();
}
