using Optimizer.Core.Problems;

namespace Optimizer.Core.Policies;

/// <summary>The decisions of a <see cref="ReplacementPolicy"/>.</summary>
internal static class Variables
{
    public static DecisionVariable ReplacementAge { get; } =
        DecisionVariable.Create<ReplacementPolicy>(
            "T",
            "Replacement age",
            VariableKind.Time,
            policy => policy.ReplacementAge,
            (policy, value) => policy with { ReplacementAge = value }
        ) with
        {
            IsConstrained = true,
        };

    public static DecisionVariable Spares { get; } =
        DecisionVariable.Create<ReplacementPolicy>(
            "y",
            "Spares",
            VariableKind.Count,
            policy => policy.Spares,
            (policy, value) => policy with { Spares = (int)value }
        ) with
        {
            Most = 10_000,
            IsConstrained = true,
        };

    /// <summary>What y is for a store.</summary>
    public static DecisionVariable StockLevel { get; } = Spares with { Label = "Stock level" };

    public static DecisionVariable Lot { get; } =
        DecisionVariable.Create<ReplacementPolicy>(
            "Q",
            "Lot size",
            VariableKind.Count,
            policy => policy.Lot,
            (policy, value) => policy with { Lot = (int)value }
        ) with
        {
            Least = 1,
            Most = 10_000,
            IsConstrained = true,
        };

    public static DecisionVariable FailureLimit { get; } =
        DecisionVariable.Create<ReplacementPolicy>(
            "m",
            "Replace at failure",
            VariableKind.Count,
            policy => policy.FailureLimit,
            (policy, value) => policy with { FailureLimit = (int)value }
        ) with
        {
            Least = 1,
            Most = 5000,
        };

    public static DecisionVariable ServiceInterval { get; } =
        DecisionVariable.Create<ReplacementPolicy>(
            "P",
            "Service interval",
            VariableKind.Time,
            policy => policy.ServiceInterval,
            (policy, value) => policy with { ServiceInterval = value }
        ) with
        {
            IsCostlyToVary = true,
        };

    public static DecisionVariable RepairOption(string[] names) =>
        DecisionVariable.Create<ReplacementPolicy>(
            "option",
            "Repair option",
            VariableKind.Choice,
            policy => policy.RepairOption,
            (policy, value) => policy with { RepairOption = (int)value }
        ) with
        {
            Choices = names,
            IsConstrained = true,
        };
}
