using System.Runtime.CompilerServices;
using Optimizer.Core.Problems;
using Optimizer.Fleet.Paths;

namespace Optimizer.Fleet.Simulation;

// How a unit claims a spare, falls due and leaves its machine.
internal sealed partial class FleetRun
{
    // A shutdown comes this share of its time late, so that no part ordered for it misses it by rounding.
    private const double ShutdownDelay = 1e-9;

    // Beyond this many stops, what is left of a unit's life is taken as the mean.
    private const int MostStopsAhead = 24;

    private readonly int[] _dueAtShutdown;
    private readonly double[] _sortKeys;
    private int _shutdownsPassed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Claim(ref MachineState machine)
    {
        if (!machine.HasClaim)
            _store.OpenClaim();
        machine.HasClaim = true;
        machine.ClaimAge = Policy.Never;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropClaim(ref MachineState machine)
    {
        if (machine.HasClaim)
            _store.CloseClaim();
        machine.HasClaim = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeSpare(ref MachineState machine)
    {
        _store.Issue();
        DropClaim(ref machine);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FallDue(ref MachineState machine, int index)
    {
        if (!machine.IsDue)
            _due.Join(index);
        machine.IsDue = true;
        machine.DueAge = Policy.Never;
    }

    private void EndByFailure(ref MachineState machine, int index)
    {
        machine.HasEnded = true;
        RemoveUnit(ref machine, index);
    }

    /// <summary>The longest due first, passing over those that are being worked on.</summary>
    private void StartPlannedReplacements()
    {
        int index = _due.First;
        while (index != _due.End && _store.HasSpare && _crews.HasFree && _able > _reserve)
        {
            int next = _due.After(index);
            ref var machine = ref _machines[index];
            if (machine.CanRun)
            {
                ReplaceAsPlanned(ref machine, index);
                if (machine.Activity == Activity.Running)
                    _running--;
                else
                    _idle.Leave(index);
                GoDown();
                _crews.Take();
                Work(ref machine, index, Activity.UnderReplacement, _paths.TimesOf(machine.Path.Unit).Planned);
            }

            index = next;
        }
    }

    /// <summary>Replaces due units, oldest first, while spares last. It takes no time and no crew.</summary>
    private void ShutDown()
    {
        int count = 0;
        for (int index = _due.First; index != _due.End; index = _due.After(index))
        {
            if (!_machines[index].CanRun)
                continue;
            _dueAtShutdown[count] = index;
            _sortKeys[count] = -_machines[index].AgeAt(_ledger.Now);
            count++;
        }

        _sortKeys.AsSpan(0, count).Sort(_dueAtShutdown.AsSpan(0, count));
        _shutdownsPassed++;
        ScheduleShutdown();
        for (int i = 0; i < count && _store.HasSpare; i++)
        {
            int index = _dueAtShutdown[i];
            ref var machine = ref _machines[index];
            ReplaceAsPlanned(ref machine, index);
            InstallNextUnit(ref machine);
            if (machine.Activity == Activity.Running)
            {
                machine.Origin = _shutdowns!.TimeOf(_shutdownsPassed - 1);
                ScheduleMilestone(ref machine, index);
            }
        }
    }

    private void ScheduleShutdown()
    {
        double time = _shutdowns!.TimeOf(_shutdownsPassed);
        _events.Schedule(_nextShutdown, time + (ShutdownDelay * (time + _shutdowns.Every)));
    }

    /// <summary>If it ran on, a unit would be replaced at the first shutdown still to come once it is due.</summary>
    private double AgeAtClaimForShutdown(double origin)
    {
        double shutdown = _shutdowns!.TimeOf(
            Math.Max(_shutdownsPassed, _shutdowns.FirstFrom(origin + _replacementAge))
        );
        return shutdown - _orderAhead - origin;
    }

    private void ReplaceAsPlanned(ref MachineState machine, int index)
    {
        double age = machine.AgeAt(_ledger.Now);
        _ledger.AddPlanned(_remainingLives is null ? 0 : ResidualLife(in machine, age));
        _ledger.AddRemovedUnit(age, machine.Failures);
        RemoveUnit(ref machine, index);
        TakeSpare(ref machine);
    }

    /// <summary>The unit leaves for the workshop, if there is one and it is not scrapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RemoveUnit(ref MachineState machine, int index)
    {
        if (machine.IsDue)
            _due.Leave(index);
        machine.IsDue = false;
        if (machine.Path.Unit == index)
            (FirstRemovals[index], FirstEndings[index]) = (_ledger.Now, machine.HasEnded);
        if (_claimsAhead)
            return;

        double overhaul = _paths.TimesOf(machine.Path.Unit).Overhaul;
        if (double.IsFinite(overhaul))
        {
            _ledger.AddOverhaul();
            _store.Expect(1, _ledger.Now + overhaul);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void InstallNextUnit(ref MachineState machine)
    {
        machine.Path = _paths.StartOf(machine.Path.Unit + _machines.Length);
        machine.Age = 0;
        machine.Failures = 0;
        machine.HasEnded = false;
        machine.DueAge = _replacementAge;
        machine.ClaimAge = _claimAge;
    }

    /// <summary>The operating time that the unit had left until its m-th or a critical failure.</summary>
    private double ResidualLife(in MachineState machine, double age)
    {
        int failures = machine.Failures;
        if (failures >= _failureLimit)
            return 0;

        var path = machine.Path;
        for (int ahead = 0; !path.Next.EndsUnit(failures, _failureLimit); ahead++)
        {
            if (path.Next.Kind == StopKind.Failure)
            {
                failures++;
                if (ahead >= MostStopsAhead)
                    return path.Next.Age - age + _remainingLives![failures];
            }

            _paths.Advance(ref path);
        }

        return Math.Max(0, path.Next.Age - age);
    }
}
