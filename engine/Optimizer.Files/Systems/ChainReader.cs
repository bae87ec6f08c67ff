using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Systems.Markov;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>Reads a chain given as states and rates.</summary>
internal static class ChainReader
{
    public static StateChain? Read(Section section, TimeUnit unit)
    {
        var field = section.Required("states", "each state as up or down, starting with the first");
        var states = field.Section().Named().ToList();
        string[] names = [.. states.Select(state => state.Name)];
        bool[] isUp = [.. states.Select(state => state.Field.Word("up", "down") != "down")];
        if (names.Length > Transient.MaxSmallStates)
            throw new InputException(
                field.Place,
                $"{names.Length} states are above the limit of {Transient.MaxSmallStates}"
            );
        if (field.IsPresent && isUp is not [true, ..])
            field.Fail("the chain starts in the first state, which must be up");

        List<Transition> transitions = [];
        HashSet<(int, int)> seen = [];
        foreach (
            var each in section.Required("rates", "a list of { from, to, rate }").Items().Select(item => item.Section())
        )
        {
            int from = State(each.Required("from", "a state")),
                to = State(each.Required("to", "a state"));
            transitions.Add(
                new(
                    from,
                    to,
                    unit.ReadRate(each.Required("rate", "the rate per unit of time"), new NumberRange(1e-50, 1e50)) ?? 0
                )
            );
            if (Math.Min(from, to) >= 0 && (from == to || !seen.Add((from, to))))
                each.Fail(
                    from == to
                        ? "a rate must lead to another state"
                        : $"the rate from {Spelling.Quote(names[from])} to {Spelling.Quote(names[to])} is given twice"
                );
        }

        return new StateChain(names, isUp, new MarkovChain(names.Length, [.. transitions]));

        int State(Field name)
        {
            if (name.Text("a state's name") is not { } text)
                return -1;
            if (!names.Contains(text))
                name.Fail($"{Spelling.Quote(text)} is not defined; {Spelling.Hint(text, names)}");
            return Array.IndexOf(names, text);
        }
    }
}
