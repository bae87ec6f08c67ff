using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Systems.Logic;
using Optimizer.Systems.Models;

namespace Optimizer.Files.Systems;

/// <summary>A block or gate as written, before names are resolved and copies made. It is a name, or has inputs.</summary>
/// <param name="Least">How many inputs must have failed.</param>
/// <param name="Copies">How many copies of the one input there are; 0 for any other block.</param>
internal sealed record Pattern(
    Field Field,
    string? Name,
    GateKind Kind = GateKind.AtLeast,
    int Least = 0,
    int Copies = 0
)
{
    public Pattern[] Inputs { get; init; } = [];
}

/// <summary>Reads blocks, which say what must work, and gates, which say what has failed, into the same patterns.</summary>
internal static class StructureReader
{
    public static Pattern Read(Field field, bool isGate)
    {
        if (field.Node is not Mapping)
            return new Pattern(field, field.Text("a name") ?? "");

        var section = field.Section();
        string[] kinds = isGate ? ["or", "and", "at_least", "not", "xor"] : ["series", "parallel", "at_least"];
        string[] given = [.. kinds.Where(kind => section[kind].IsPresent)];
        if (given is not [var kind])
        {
            section.AllowOtherKeys();
            section.Fail(
                !isGate && section.Has("copies")
                    ? "say with `at_least` how many of the copies must work"
                    : $"give exactly one of {string.Join(", ", kinds)}"
            );
            return new Pattern(field, null);
        }

        var list = kind == "at_least" ? section.Required("of", "the inputs") : section[kind];
        Pattern[] inputs = [.. list.Items().Select(item => Read(item, isGate))];
        int copies = kind == "at_least" && !isGate ? section["copies"].Integer(1, SystemModel.MaxComponents) ?? 0 : 0,
            count = copies > 0 ? copies : inputs.Length;
        if ((copies > 0 || kind == "not") && inputs.Length > 1)
            list.Fail("give one input here, not a list");
        foreach (
            var twice in inputs
                .Where(input => input.Name is { Length: > 0 })
                .GroupBy(input => input.Name!)
                .Where(same => same.Count() > 1)
        )
            twice
                .Last()
                .Field.Fail(
                    $"{Spelling.Quote(twice.Key)} is listed twice"
                        + (isGate ? "" : "; for like units that fail on their own, use `copies`")
                );

        int least = kind is "and" or "parallel" ? count : 1;
        if (kind == "at_least" && count > 0 && section[kind].Integer(1, int.MaxValue) is { } k)
        {
            if (k > count)
                section[kind].Fail($"{k} is more than the {Output.Numbers.Count(count, "input")} that there are");
            least = isGate ? k : count - k + 1;
        }

        return new Pattern(
            field,
            null,
            kind switch
            {
                "not" => GateKind.Not,
                "xor" => GateKind.Xor,
                _ => GateKind.AtLeast,
            },
            least,
            copies
        )
        {
            Inputs = inputs,
        };
    }
}
