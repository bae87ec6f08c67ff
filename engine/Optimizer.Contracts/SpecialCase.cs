namespace Optimizer.Contracts;

/// <summary>
/// A value at which a repair process becomes a simpler one with a name of its own. It is fitted beside the full one.
/// </summary>
/// <param name="Name">The simpler model's name in a fit, such as "renewal".</param>
/// <param name="Parameter">The parameter that is held.</param>
/// <param name="Value">Its value.</param>
public sealed record SpecialCase(string Name, string Parameter, double Value);
