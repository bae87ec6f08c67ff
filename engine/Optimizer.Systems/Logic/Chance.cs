namespace Optimizer.Systems.Logic;

/// <summary>
/// The chances that something has failed and that it works. Both are kept, since 1 − p would lose a small one.
/// </summary>
internal readonly record struct Chance(double Failed, double Working)
{
    public static Chance OfFailure(double failed) => new(failed, 1 - failed);
}
