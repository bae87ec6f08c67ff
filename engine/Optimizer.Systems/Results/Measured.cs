namespace Optimizer.Systems.Results;

/// <summary>A figure and its standard error, which is 0 for an exact one.</summary>
internal readonly record struct Measured(double Value, double Error = 0);
