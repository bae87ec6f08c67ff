using Optimizer.Contracts;
using Optimizer.Core.Execution;
using Optimizer.Core.Models;
using Optimizer.Core.Policies;
using Optimizer.Core.Simulation;

namespace Optimizer.Core.Decision;

/// <summary>The chosen policy's cost rate with one input lower, and higher, by <see cref="Tornado.Change"/>.</summary>
/// <param name="Input">The input's key in the scenario.</param>
internal sealed record InputEffect(string Input, double Lower, double Higher);

internal static class Tornado
{
    public const double Change = 0.2;

    // Every variant shares its random numbers with the original, so a small sample measures the ratio well.
    private const int MostBlocks = 4;
    private const int BlocksInAll = 100;

    /// <summary>The effects, largest first.</summary>
    public static List<InputEffect> Of(Scenario scenario, Evaluation chosen, Pipeline pipeline)
    {
        // A posterior's medians stand for it here.
        scenario = scenario with { Modes = [.. scenario.Modes.Select(mode => mode with { Draws = [] })] };
        var lower = Variants(scenario, chosen.Policy, 1 - Change).ToList();
        Scenario[] scenarios =
        [
            scenario,
            .. lower.Concat(Variants(scenario, chosen.Policy, 1 + Change)).Select(variant => variant.Scenario),
        ];
        double[] costs = new double[scenarios.Length];
        pipeline.Run(costs.Length, i =>
            costs[i] = BlockSimulator.CostRate(
                scenarios[i],
                chosen.Policy,
                Math.Clamp(BlocksInAll / costs.Length, 1, MostBlocks)
            )
        );

        double scale = costs[0] > 0 ? chosen[Figure.CostRate] / costs[0] : 0;
        return
        [
            .. lower
                .Select(
                    (variant, i) =>
                        new InputEffect(variant.Input, scale * costs[1 + i], scale * costs[1 + lower.Count + i])
                )
                .Where(effect => effect.Lower != effect.Higher)
                .OrderByDescending(effect => Math.Abs(effect.Higher - effect.Lower)),
        ];
    }

    private static IEnumerable<Variant> Variants(Scenario scenario, Policy policy, double factor)
    {
        var option = scenario.OptionOf(policy);
        foreach (var (i, mode) in scenario.Modes.Index())
        {
            string name = mode.Name == FailureMode.Unnamed ? "" : mode.Name + ".";
            foreach (var (key, model) in Variants(mode.Model, factor))
                yield return new((name.Length == 0 ? "failure." : name) + key, With(mode with { Model = model }));
            if (!mode.IsCritical && option?.Cost is null)
                yield return new(name + "repair.cost", With(mode with { RepairCost = mode.RepairCost.Times(factor) }));
            if (mode.RepairTime.Mean > 0 && option?.Time is null)
                yield return new(name + "repair.time", With(mode with { RepairTime = mode.RepairTime.Times(factor) }));

            Scenario With(FailureMode changed) => scenario with { Modes = scenario.Modes.SetItem(i, changed) };
        }

        if (option is not null)
        {
            yield return new(option.Name + ".q", With(option with { Q = option.Q * factor }));
            yield return new(option.Name + ".cost", With(option with { Cost = option.Cost?.Times(factor) }));
            yield return new(option.Name + ".time", With(option with { Time = option.Time?.Times(factor) }));

            Scenario With(RepairOption changed) =>
                scenario with
                {
                    RepairOptions = scenario.RepairOptions.SetItem(policy.RepairOption, changed),
                };
        }

        if (scenario.Servicing is var (work, effect) && policy.ServiceInterval != Policy.Never)
        {
            yield return new(
                "servicing.q",
                scenario with
                {
                    Servicing = new(work, effect with { Q = effect.Q * factor }),
                }
            );
            yield return new("servicing.cost", scenario with { Servicing = new(Dearer(work), effect) });
            yield return new("servicing.time", scenario with { Servicing = new(Slower(work), effect) });
        }

        yield return new("replacement.planned.cost", scenario with { Planned = Each(scenario.Planned, Dearer) });
        yield return new(
            "replacement.corrective.cost",
            scenario with
            {
                Corrective = Each(scenario.Corrective, Dearer),
            }
        );
        yield return new("replacement.planned.time", scenario with { Planned = Each(scenario.Planned, Slower) });
        yield return new(
            "replacement.corrective.time",
            scenario with
            {
                Corrective = Each(scenario.Corrective, Slower),
            }
        );

        Work Dearer(Work work) => work with { Cost = work.Cost * factor };
        Work Slower(Work work) => work with { Time = work.Time.Times(factor) };
        static Replacement Each(Replacement replacement, Func<Work, Work> change) =>
            new(change(replacement.InStock), change(replacement.OutOfStock));
    }

    private static IEnumerable<(string Key, ModelSpec Model)> Variants(ModelSpec model, double factor)
    {
        for (int i = 0; i < model.Values.Length; i++)
        {
            var parameter = model.Plugin.Parameters[i];
            double value = model.Values[i],
                changed = parameter.Dimension == Dimension.LogTime ? parameter.Rescale(value, factor) : value * factor;
            if (parameter.Choices.Count == 0)
                yield return (
                    parameter.Name,
                    model with
                    {
                        Values = model.Values.SetItem(i, parameter.Allows(changed) ? changed : value),
                    }
                );
        }

        foreach (var (key, life) in model.Life is null ? [] : Variants(model.Life, factor))
            yield return ($"life.{key}", model with { Life = life });
    }

    private sealed record Variant(string Input, Scenario Scenario);
}
