namespace Optimizer.Fitting.Likelihood;

/// <summary>Some of a family's parameters, each on its unconstrained scale.</summary>
/// <param name="transforms">One for each slot of the family.</param>
/// <param name="slots">The indices of the slots that vary.</param>
/// <param name="startValues">One for each slot of the family. Those that do not vary stay as they are.</param>
internal sealed class Subspace(ParameterTransform[] transforms, int[] slots, double[] startValues)
{
    public int[] Slots => slots;

    public double[] Start => [.. slots.Select(slot => transforms[slot].Unconstrain(startValues[slot]))];

    /// <summary>The values of all the family's slots, given the unconstrained parameters of those that vary.</summary>
    public double[] ValuesAt(double[] parameters)
    {
        double[] values = [.. startValues];
        for (int i = 0; i < slots.Length; i++)
            values[slots[i]] = transforms[slots[i]].Constrain(parameters[i]);
        return values;
    }
}
