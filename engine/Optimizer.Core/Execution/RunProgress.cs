namespace Optimizer.Core.Execution;

/// <param name="Stage">A word or two for the user, such as "Searching".</param>
internal sealed record RunProgress(string Stage, long Done, long Total);
