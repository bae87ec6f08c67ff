using System.Runtime.CompilerServices;

namespace Optimizer.Files.Tables;

/// <summary>A column as its distinct texts, so that each is interpreted once and not once a row.</summary>
internal sealed class WordColumn
{
    private readonly Dictionary<string, int> _known = [];
    private readonly int[] _codes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordColumn(Table table, int column)
    {
        _codes = new int[table.Rows];
        Span<int> ofLetter = stackalloc int[128];
        ofLetter.Fill(-1);
        for (int row = 0; row < _codes.Length; row++)
        {
            var text = table[row, column];
            if (text is not [< (char)128 and var letter])
                _codes[row] = CodeOf(text);
            else
                _codes[row] = ofLetter[letter] >= 0 ? ofLetter[letter] : ofLetter[letter] = CodeOf(text);
        }
    }

    public List<string> Words { get; } = [];

    /// <summary>For each row, the index of its text in <see cref="Words"/>.</summary>
    public ReadOnlySpan<int> Codes => _codes;

    private int CodeOf(ReadOnlySpan<char> text)
    {
        if (_known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int code))
            return code;
        Words.Add(text.ToString());
        return _known[Words[^1]] = Words.Count - 1;
    }
}
