using Optimizer.Core;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Markov;
using Optimizer.Systems.Models;
using Optimizer.Systems.Results;

namespace Optimizer.Systems.Exact;

/// <summary>
/// Availability with too few crews for every failure. They go to the failed components that come first in the structure,
/// leaving a later one's repair if need be. A state counts the failed in each group of interchangeable components.
/// </summary>
internal sealed class CrewSolution
{
    private readonly SystemModel _system;
    private readonly DiagramBuilder _builder;
    private readonly List<Group> _groups;
    private readonly AvailabilityMethod _method = AvailabilityMethod.Chain;

    public CrewSolution(SystemModel system, ComponentBehaviour[] components, DiagramBuilder builder)
    {
        (_system, _builder) = (system, builder);
        if (Array.FindIndex(components, component => component.Rates is not [_]) is var other and >= 0)
            throw new LimitExceededException(
                "crews",
                $"a limit on crews needs one failure mode with constant rates in every component, and `{system.Components[other].Name}` differs"
            );

        var copiesOfOne = Gate.Below(system.Top!)
            .Where(gate => gate is { IsCopies: true, Inputs: [Leaf, ..] })
            .Select(gate => Array.ConvertAll(gate.Inputs, ComponentsOf))
            .ToList();
        var alone = Enumerable
            .Range(0, components.Length)
            .Except(copiesOfOne.SelectMany(members => members.Select(member => member[0])))
            .Select(component => new int[][] { [component] });
        _groups =
        [
            .. copiesOfOne
                .Concat(alone)
                .OrderBy(members => members[0][0])
                .Select(members => new Group(members, components[members[0][0]].Rates![0])),
        ];
        if (States > MarkovChain.MaxStates && system.Top is Gate { IsCopies: true } copies)
        {
            var rates = new IndependentSolution(components, builder).RatesOf("", copies.Inputs[0]);
            (_groups, _method) = (
                [
                    new(
                        Array.ConvertAll(copies.Inputs, ComponentsOf),
                        new(rates.FailureRate, double.IsNaN(rates.RepairRate) ? 0 : rates.RepairRate)
                    ),
                ],
                AvailabilityMethod.EquivalentChain
            );
        }

        if (States > MarkovChain.MaxStates)
        {
            throw new LimitExceededException(
                "crews",
                FormattableString.Invariant(
                    $"the chain would have {States:G3} states, above the limit of {MarkovChain.MaxStates:N0}; replace blocks by single components with the equivalent rates that a run without `crews` gives"
                )
            );
        }
    }

    private double States => _groups.Aggregate(1.0, (states, group) => states * (group.Members.Length + 1));

    public AvailabilityResult Solve(double[] times)
    {
        bool[][] failed = [.. Enumerable.Range(0, (int)States).Select(FailedIn)];
        var chain = new MarkovChain(failed.Length, [.. Enumerable.Range(0, failed.Length).SelectMany(TransitionsFrom)]);
        var result = ChainSolution.Availability(chain, UpIn(_system.Top!), times, "");
        double[] steady = result.States;
        bool isExact = _method == AvailabilityMethod.Chain;

        return result with
        {
            Method = _method,
            States = [],
            Blocks =
            [
                .. ReportedBlocks
                    .Of(_system)
                    .Where(block =>
                        block.Formula == _system.Top
                        || (
                            isExact
                            && !_groups.Exists(group => group.Members.Length > 1 && Splits(block.Formula, group))
                        )
                    )
                    .Select(block => ChainSolution.RatesOf(block.Name, chain, steady, UpIn(block.Formula))),
            ],
            Copies =
            [
                .. ReportedBlocks
                    .Copies(_system)
                    .Where(block => isExact || block.Formula == _system.Top)
                    .Select(block => CopiesOf(block.Name, (Gate)block.Formula)),
            ],
        };

        bool[] UpIn(Formula block) =>
            _builder.Build(block) is var diagram ? Array.ConvertAll(failed, state => !diagram.HasFailed(state)) : [];

        WorkingCopies CopiesOf(string name, Gate copies)
        {
            bool[][] up = Array.ConvertAll(copies.Inputs, UpIn);
            double[] chances = new double[up.Length + 1];
            for (int state = 0; state < steady.Length; state++)
                chances[up.Count(copy => copy[state])] += steady[state];
            return new WorkingCopies(name, chances);
        }
    }

    private static int[] ComponentsOf(Formula formula) =>
        formula is Leaf leaf
            ? [leaf.Component]
            :
            [
                .. Gate.Below(formula)
                    .SelectMany(gate => gate.Inputs)
                    .OfType<Leaf>()
                    .Select(each => each.Component)
                    .Distinct(),
            ];

    /// <summary>A state does not say which members of a group have failed, so a block with only some of them has no figures.</summary>
    private static bool Splits(Formula block, Group group) =>
        ComponentsOf(block).Intersect(group.Members.Select(member => member[0])).Count() is var held
        && held > 0
        && held < group.Members.Length;

    private bool[] FailedIn(int state)
    {
        bool[] failed = new bool[_system.Components.Length];
        foreach (var group in _groups)
        {
            state = Math.DivRem(state, group.Members.Length + 1, out int down);
            foreach (int component in group.Members.Take(down).SelectMany(member => member))
                failed[component] = true;
        }

        return failed;
    }

    private IEnumerable<Transition> TransitionsFrom(int state)
    {
        int free = _system.Crews!.Value,
            stride = 1;
        foreach (var (members, rates) in _groups)
        {
            int down = state / stride % (members.Length + 1),
                attended = Math.Min(down, free);
            if (down < members.Length)
                yield return new(state, state + stride, (members.Length - down) * rates.Failure);
            if (attended > 0)
                yield return new(state, state - stride, attended * rates.Repair);
            (free, stride) = (free - (rates.Repair > 0 ? attended : 0), stride * (members.Length + 1));
        }
    }

    /// <param name="Members">The components of each member: one, or all those of a block taken as one.</param>
    private sealed record Group(int[][] Members, ConstantRates Rates);
}
