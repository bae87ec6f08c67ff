namespace Optimizer.Core.Advising;

/// <summary>What the last of a policy's spares buys, against the same policy with one less.</summary>
/// <param name="Saving">In cost rate.</param>
/// <param name="Availability">The gain in it.</param>
/// <param name="ChanceUnused">That the horizon ends with this spare still on the shelf.</param>
/// <param name="SparesThatPay">
/// How many of the policy's spares a limit calls for, or are likely to save more than they waste if those left over are
/// worthless. The cost rate does not see that waste: a spare that is used is paid for by its replacement, and one left
/// over by nobody.
/// </param>
internal sealed record LastSpare(double Saving, double Availability, double ChanceUnused, int SparesThatPay);
