using System.Runtime.CompilerServices;

namespace Optimizer.Systems.Logic;

/// <summary>
/// Sums to which an amount can be added over a whole range at once. It is a segment tree, which unlike a running
/// difference never subtracts, so tiny sums keep their digits.
/// </summary>
internal sealed class RangeSums(int length)
{
    // The leaves are the second half, and entry i covers entries 2i and 2i + 1.
    private readonly double[] _tree = new double[2 * length];

    /// <summary>Adds to every place from <paramref name="start"/> to just before <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int start, int end, double amount)
    {
        int left = length + start;
        int right = length + end;
        while (left < right)
        {
            if (int.IsOddInteger(left))
                _tree[left] += amount;
            if (int.IsOddInteger(right))
                _tree[right - 1] += amount;
            left = (left + 1) / 2;
            right /= 2;
        }
    }

    public double At(int place)
    {
        double sum = 0;
        for (int entry = length + place; entry > 0; entry /= 2)
            sum += _tree[entry];
        return sum;
    }
}
