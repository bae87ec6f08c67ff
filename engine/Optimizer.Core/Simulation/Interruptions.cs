using System.Runtime.CompilerServices;
using Optimizer.Contracts;
using Optimizer.Core.Models;

namespace Optimizer.Core.Simulation;

/// <summary>
/// The stretches of virtual age that units lived through before an action interrupted their wait for a failure.
/// </summary>
internal sealed class Interruptions(int capacity)
{
    private double[] _fromAges = [];
    private double[] _toAges = [];
    private double[] _hazardFactors = [];
    private double[] _spent = [];

    public int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Condition condition, double runTime)
    {
        if (_fromAges.Length == 0)
            Allocate();
        _fromAges[Count] = condition.VirtualAge;
        _toAges[Count] = condition.VirtualAge + runTime;
        _hazardFactors[Count] = condition.HazardFactor;
        Count++;
    }

    /// <summary>The cumulative hazard over each stretch, in the order added. It uses the stretches up.</summary>
    public double[] SpentExposures(FailureModel model)
    {
        var atEnd = _spent.AsSpan(0, Count);
        var atStart = _toAges.AsSpan(0, Count);
        model.CumulativeHazards(_toAges.AsSpan(0, Count), atEnd);
        model.CumulativeHazards(_fromAges.AsSpan(0, Count), atStart);
        for (int i = 0; i < Count; i++)
        {
            _spent[i] = _hazardFactors[i] * (atEnd[i] - atStart[i]);
            if (double.IsNaN(_spent[i]))
                throw model.Fault($"CumulativeHazards(time {_fromAges[i]} and later)", _spent[i]);
        }

        return _spent;
    }

    // Most scenarios have no interruptions, so the buffers wait for the first.
    private void Allocate()
    {
        _fromAges = new double[capacity];
        _toAges = new double[capacity];
        _hazardFactors = new double[capacity];
        _spent = new double[capacity];
    }
}
