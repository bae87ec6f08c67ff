using Optimizer.Contracts;

namespace Examples;

/// <summary>Brown and Proschan's model: a repair is perfect with probability p, and otherwise minimal.</summary>
public sealed class BrownProschanPlugin : RepairProcessPlugin
{
    public override string Name => "brown_proschan";

    public override IReadOnlyList<Parameter> Parameters { get; } = [Parameter.Between("p", 0, 1)];

    public override RepairProcess Create(ReadOnlySpan<double> values, LifeModel life) => new Process(values[0]);

    private sealed class Process(double p) : RepairProcess
    {
        // The engine supplies the random number, so that one seed always gives one result.
        public override Condition Repair(in UnitHistory history) =>
            history.Chance < p ? Condition.New : new Condition(history.VirtualAge);
    }
}
