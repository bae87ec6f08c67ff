namespace Optimizer.Core;

/// <summary>
/// Input that is valid piece by piece but, taken together, passes a stated limit. It counts as bad input.
/// </summary>
/// <param name="key">The key of the file that the user should change, such as "policies.T".</param>
internal sealed class LimitExceededException(string key, string message) : Exception(message)
{
    public string Key { get; } = key;
}
