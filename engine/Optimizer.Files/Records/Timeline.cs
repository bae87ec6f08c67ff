using Optimizer.Core.Execution;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Gathers each mode's runs, one unit after another.</summary>
/// <param name="timePerUnit">How much of the time given here makes one unit of a run's length.</param>
internal sealed class Timeline(string[] modes, double timePerUnit = 1)
{
    private readonly List<UnitRecord>[] _units = Array.ConvertAll(modes, _ => new List<UnitRecord>());
    private readonly List<Run>[] _runs = Array.ConvertAll(modes, _ => new List<Run>());
    private readonly double[] _lastAction = new double[modes.Length];

    /// <summary>The rows that end a run of no length.</summary>
    public List<int> ZeroLines { get; } = [];

    /// <summary>Adds an action at the unit's total operating time, so that a mode's clock runs through other modes' rows.</summary>
    public void AddAt(double time, int mode, bool failed, int line)
    {
        for (int each = First(mode); each <= Last(mode); each++)
        {
            AddRun(time - _lastAction[each], each, failed, line);
            _lastAction[each] = time;
        }
    }

    public void AddRun(double length, int mode, bool failed, int line)
    {
        for (int each = First(mode); each <= Last(mode); each++)
            _runs[each].Add(new Run(length / timePerUnit, failed ? Ending.Failure : Ending.Preventive));
        if (length == 0)
            ZeroLines.Add(line);
    }

    /// <param name="end">The unit's total operating time when observation ended.</param>
    /// <param name="lastRowMayEnd">Whether a last row that did not fail marks the end of observation, and is no action.</param>
    public void EndUnit(string name, double end, bool lastRowMayEnd)
    {
        for (int mode = 0; mode < modes.Length; mode++)
        {
            var runs = _runs[mode];
            if (end > _lastAction[mode])
                runs.Add(new Run((end - _lastAction[mode]) / timePerUnit, Ending.Observation));
            else if (lastRowMayEnd && runs is [.., { Ending: Ending.Preventive } last])
                runs[^1] = last with { Ending = Ending.Observation };
            if (runs.Count > 0)
                _units[mode].Add(new UnitRecord(name, [.. runs]));
            runs.Clear();
            _lastAction[mode] = 0;
        }
    }

    public RecordGroup[] Groups() =>
        [.. modes.Select((name, mode) => new RecordGroup(name) { Units = [.. _units[mode]] })];

    private static int First(int mode) => mode == Labels.Every ? 0 : mode;

    private int Last(int mode) => mode == Labels.Every ? modes.Length - 1 : mode;
}
