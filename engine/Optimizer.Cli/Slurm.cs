using System.ComponentModel;
using System.Diagnostics;

namespace Optimizer.Cli;

/// <summary>Runs the script that submits a batch.</summary>
internal static class Slurm
{
    /// <summary>How to start this same program on a node that shares its files.</summary>
    public static string[] OwnCommand() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(Slurm).Assembly.Location]
            : [Environment.ProcessPath!];

    /// <returns>The job numbers, under "array" and "merge".</returns>
    public static Dictionary<string, string> Submit(string script)
    {
        try
        {
            using var shell = Process.Start(
                new ProcessStartInfo("bash", "-s")
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            Task<string> output = shell.StandardOutput.ReadToEndAsync(),
                errors = shell.StandardError.ReadToEndAsync();
            shell.StandardInput.BaseStream.Write(System.Text.Encoding.UTF8.GetBytes(script));
            shell.StandardInput.Close();
            shell.WaitForExit();

            var jobs = output
                .Result.Split('\n')
                .Select(line => line.Split(' '))
                .Where(words => words is ["array" or "merge", _])
                .ToDictionary(words => words[0], words => words[1]);
            return shell.ExitCode == 0 && jobs.ContainsKey("merge")
                ? jobs
                : throw new IOException(
                    (
                        shell.ExitCode == 127
                            ? "sbatch was not found; submit from a machine of the cluster, or use --print"
                            : $"Slurm refused the job: {errors.Result.Trim()}"
                    )
                        + (
                            jobs.TryGetValue("array", out string? array)
                                ? $" The array {array} was submitted; run the batch with --merge when it has ended."
                                : ""
                        )
                );
        }
        catch (Win32Exception)
        {
            throw new IOException("submitting needs bash and sbatch; use --print to see the script");
        }
    }
}
