using Optimizer.Contracts;
using Optimizer.Core.Models;

namespace Optimizer.Fitting.Likelihood;

/// <param name="Held">Its value, if it is not to be fitted.</param>
internal sealed record Slot(string Name, Parameter Parameter, double? Held = null);

/// <summary>
/// A model whose parameters are to be found. Its values are one list: the life's, then the repair process's, then the
/// preventive action's q if that differs from a repair's.
/// </summary>
/// <param name="Name">The plugin's name, or that of a special case.</param>
internal sealed record ModelFamily(string Name, LoadedPlugin Life, LoadedPlugin? Process, ImmutableArray<Slot> Slots)
{
    public const string PreventiveQ = "preventive_q";

    /// <summary>The places of the slots to fit.</summary>
    public int[] Free => [.. Enumerable.Range(0, Slots.Length).Where(i => Slots[i].Held is null)];

    /// <summary>The held choices that tell this fit from its siblings, such as kijima 1.</summary>
    public IEnumerable<Slot> Variant => IsSpecialCase ? [] : Slots.Where(slot => slot.Parameter.Choices.Count > 0);

    public bool IsSpecialCase => Name != (Process ?? Life).Name;

    /// <summary>For instance "grp, kijima 1".</summary>
    public string Label =>
        string.Join(
            ", ",
            Variant.Select(slot => FormattableString.Invariant($"{slot.Name} {slot.Held}")).Prepend(Name)
        );

    public static ModelFamily Of(LoadedPlugin life, LoadedPlugin? process = null)
    {
        var lifeSlots = life.Parameters.Select(parameter => new Slot(parameter.Name, parameter));
        var processSlots = (process?.Parameters ?? []).Select(parameter => new Slot(
            life.Parameters.Any(other => other.Name == parameter.Name)
                ? $"{process!.Name}_{parameter.Name}"
                : parameter.Name,
            parameter
        ));
        return new ModelFamily((process ?? life).Name, life, process, [.. lifeSlots, .. processSlots]);
    }

    public ModelFamily Holding(string name, double value) =>
        this with
        {
            Slots = [.. Slots.Select(slot => slot.Name == name ? slot with { Held = value } : slot)],
        };

    /// <summary>One family for each combination of the choices that are not yet held.</summary>
    public IEnumerable<ModelFamily> Variants() =>
        Slots.FirstOrDefault(slot => slot is { Held: null, Parameter.Choices.Count: > 0 }) is { } open
            ? open.Parameter.Choices.SelectMany(choice => Holding(open.Name, choice).Variants())
            : [this];

    /// <summary>Every slot's value at the start of a search.</summary>
    public double[] Start(LifeScale scale)
    {
        double[] life = Life.StartingValues(scale.LogMean, scale.LogDeviation);
        return
        [
            .. Slots.Select(
                (slot, i) => slot.Held ?? (i < life.Length ? life[i] : slot.Parameter.Typical(scale.Typical))
            ),
        ];
    }

    public bool Allows(double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!Slots[i].Parameter.Allows(values[i]))
                return false;
        }

        return true;
    }

    public ModelSpec SpecOf(double[] values)
    {
        var life = new ModelSpec(Life, ImmutableArray.Create(values, 0, Life.Parameters.Length));
        return Process is null
            ? life
            : new ModelSpec(
                Process,
                ImmutableArray.Create(values, Life.Parameters.Length, Process.Parameters.Length),
                life
            );
    }

    public Effect PreventiveEffect(double[] values) =>
        Slots is [.., { Name: PreventiveQ }] ? new Effect(values[^1]) : default;
}
