using Optimizer.Engine.Answers;

namespace Optimizer.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Done => Done,
            Verdict.Infeasible => Infeasible,
            Verdict.BadInput => BadInput,
            _ => Failed,
        };
}
