using Optimizer.Core.Execution;
using Optimizer.Fitting.Observations;

namespace Optimizer.Files.Records;

/// <summary>Gathers each mode's runs, one unit after another.</summary>
/// <param name="timePerUnit">How much of the time given here makes one unit of a run's length.</param>
internal sealed class Timeline(string[] modes, double timePerUnit = 1)
{
    private readonly List<UnitRecord>[] _unitsByMode = Array.ConvertAll(modes, _ => new List<UnitRecord>());
    private readonly List<Run>[] _runsByMode = Array.ConvertAll(modes, _ => new List<Run>());
    private readonly double[] _lastActionTime = new double[modes.Length];

    /// <summary>The rows that end a run of no length.</summary>
    public List<int> EmptyRunLines { get; } = [];

    /// <summary>
    /// Adds an action at the unit's total operating time, so that a mode's clock runs through other modes' rows.
    /// </summary>
    public void AddAt(double time, int mode, bool failed, int line)
    {
        for (int each = FirstAffected(mode); each <= LastAffected(mode); each++)
        {
            AddRun(time - _lastActionTime[each], each, failed, line);
            _lastActionTime[each] = time;
        }
    }

    public void AddRun(double length, int mode, bool failed, int line)
    {
        var run = new Run(length / timePerUnit, failed ? Ending.Failure : Ending.Preventive);
        for (int each = FirstAffected(mode); each <= LastAffected(mode); each++)
            _runsByMode[each].Add(run);
        if (length == 0)
            EmptyRunLines.Add(line);
    }

    /// <param name="end">The unit's total operating time when observation ended.</param>
    /// <param name="lastRowMayEnd">
    /// Whether a last row that did not fail marks the end of observation, and is no action.
    /// </param>
    public void EndUnit(string name, double end, bool lastRowMayEnd)
    {
        for (int mode = 0; mode < modes.Length; mode++)
        {
            var runs = _runsByMode[mode];
            double sinceLastAction = end - _lastActionTime[mode];
            if (sinceLastAction > 0)
                runs.Add(new Run(sinceLastAction / timePerUnit, Ending.Observation));
            else if (lastRowMayEnd && runs is [.., { Ending: Ending.Preventive } last])
                runs[^1] = last with { Ending = Ending.Observation };

            if (runs.Count > 0)
                _unitsByMode[mode].Add(new UnitRecord(name, [.. runs]));
            runs.Clear();
            _lastActionTime[mode] = 0;
        }
    }

    public RecordGroup[] Groups() =>
        [.. modes.Select((name, mode) => new RecordGroup(name) { Units = [.. _unitsByMode[mode]] })];

    private static int FirstAffected(int mode) => mode == Labels.EveryMode ? 0 : mode;

    private int LastAffected(int mode) => mode == Labels.EveryMode ? modes.Length - 1 : mode;
}
