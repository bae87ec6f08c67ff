namespace Optimizer.Systems.Results;

internal sealed record ReliabilityResult(double AtMission, double[] Curve, double? MeanLife, double? MedianLife);
