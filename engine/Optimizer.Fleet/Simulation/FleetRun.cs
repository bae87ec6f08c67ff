using System.Runtime.CompilerServices;
using Optimizer.Fleet.Paths;
using Optimizer.Fleet.Policies;

namespace Optimizer.Fleet.Simulation;

/// <summary>
/// One future of a fleet under one policy, event by event. This part is the loop and the order of precedence; the
/// others have the start, a machine's life and the replacements. One serves one thread, run after run, and allocates
/// nothing while its paths are drawn.
/// </summary>
internal sealed partial class FleetRun
{
    // Times that differ by less than this share differ only by rounding.
    private const double SameInstant = 1e-12;

    private readonly FleetScenario _scenario;
    private readonly MachineState[] _machines;
    private readonly EventQueue _events;
    private readonly Ledger _ledger = new();
    private readonly Storeroom _store;
    private readonly Crews _crews;
    private readonly MachineLine _idle;
    private readonly MachineLine _due;
    private readonly MachineLine _awaitingSpare;

    // The machines are the first sources of events, and these two follow.
    private readonly int _deliveries;
    private readonly int _nextShutdown;

    private readonly Shutdowns? _shutdowns;
    private readonly int _needed;
    private readonly int _mostRunning;

    // A planned replacement waits until more than this many machines can run.
    private readonly int _reserve;

    // With overhauls or without a store, units claim nothing ahead.
    private readonly bool _claimsAhead;
    private readonly double _orderAhead;
    private readonly bool _combinesOrders;

    private UnitPaths _paths = null!;
    private double[]? _remainingLives;
    private double _replacementAge;
    private double _claimAge;
    private int _failureLimit;
    private int _running;
    private int _able;

    public FleetRun(FleetScenario scenario)
    {
        int count = scenario.Machines.Length;
        _scenario = scenario;
        _machines = new MachineState[count];
        _deliveries = count;
        _nextShutdown = count + 1;
        _events = new EventQueue(count + 2);
        _store = new Storeroom(scenario.Store, _ledger, _events, _deliveries);
        _crews = new Crews(scenario.Crews ?? count, count);
        _idle = new MachineLine(count);
        _due = new MachineLine(count);
        _awaitingSpare = new MachineLine(count);
        _shutdowns = scenario.Shutdowns;
        _needed = scenario.Needed;
        _mostRunning = scenario.MostRunning;
        _reserve = count > _needed ? _needed : 0;
        _claimsAhead = scenario.Store is { Overhaul: null };
        _orderAhead = scenario.Store?.OrderAhead ?? 0;
        _combinesOrders = scenario.Store is { CombinesOrders: true };
        _oldestFirst = [.. Enumerable.Range(0, count).OrderByDescending(machine => scenario.Machines[machine].Age)];
        _failuresToday = [.. scenario.Machines.Select(machine => machine.Failures)];
        _dueAtShutdown = new int[count];
        _sortKeys = new double[count];
        FirstRemovals = new double[count];
        FirstEndings = new bool[count];
    }

    public ref readonly Totals Totals => ref _ledger.Totals;

    public Storeroom Store => _store;

    public ReadOnlySpan<MachineState> Machines => _machines;

    /// <summary>For each machine, when its first unit left it; never if that is still there.</summary>
    public double[] FirstRemovals { get; }

    /// <summary>For each machine, whether a failure ended that unit.</summary>
    public bool[] FirstEndings { get; }

    /// <summary>Since the run started.</summary>
    public long Events { get; private set; }

    /// <summary>The machines that are down for want of a spare.</summary>
    public int Waiting => _awaitingSpare.Count + _awaitingEmergency;

    /// <summary>How many have had to wait for one since the run started.</summary>
    public int Waits { get; private set; }

    public Totals TotalsUntil(double time) => _ledger.Until(time, _store.Shelf, Math.Max(0, _needed - _able));

    /// <summary>Handles every event before a time.</summary>
    public void RunUntil(double end)
    {
        while (true)
        {
            int source = _events.First;
            double time = _events.TimeOf(source);

            if (_store.NeedsReordering && !(_combinesOrders && time <= _ledger.Now * (1 + SameInstant)))
            {
                _store.Reorder(_paths);
                continue;
            }

            if (time >= end)
                return;

            _ledger.MoveTo(time);
            Events++;
            if (source < _deliveries)
                Handle(source);
            else if (source == _deliveries)
                Deliver();
            else
                ShutDown();
            Dispatch();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Handle(int index)
    {
        ref var machine = ref _machines[index];
        if (machine.Activity == Activity.Running)
            ReachMilestone(ref machine, index);
        else if (machine.Activity == Activity.AwaitingEmergency)
            ReceiveEmergency(ref machine, index);
        else
            FinishJob(ref machine, index);
    }

    /// <summary>Failed machines take their spares first, in order of waiting.</summary>
    private void Deliver()
    {
        _store.Receive();
        while (_awaitingSpare.Count > 0 && _store.HasSpare)
        {
            int index = _awaitingSpare.TakeFirst();
            TakeSpare(ref _machines[index]);
            CallCrew(ref _machines[index], index);
        }
    }

    /// <summary>
    /// Starts what an event has made possible: failed machines' jobs, planned ones, and then idle machines.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Dispatch()
    {
        while (_crews.Waiting.Count > 0 && _crews.HasFree)
        {
            int index = _crews.Waiting.TakeFirst();
            StartJob(ref _machines[index], index);
        }

        if (_due.Count > 0 && _shutdowns is null)
            StartPlannedReplacements();

        while (_running < _mostRunning && _idle.Count > 0)
        {
            int index = _idle.TakeFirst();
            StartRunning(ref _machines[index], index);
        }
    }
}
