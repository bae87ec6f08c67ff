using Optimizer.Files.Tables;

namespace Optimizer.Files.Records;

/// <summary>The words with which tables say whether a row is a failure.</summary>
internal sealed class OutcomeWords
{
    private static readonly string[] Corrective =
    [
        "corrective",
        "cm",
        "corretiva",
        "correctivo",
        "failure",
        "failed",
        "fail",
        "breakdown",
        "unplanned",
    ];

    private static readonly string[] Preventive =
    [
        "preventive",
        "preventative",
        "pm",
        "p",
        "preventiva",
        "preventivo",
        "planned",
    ];

    private static readonly string[] Censored = ["censored", "suspended", "suspension", "survived", "running", "end"];

    private static readonly string[] Yes =
    [
        "true",
        "t",
        "yes",
        "y",
        "sim",
        "si",
        "oui",
        "ja",
        "verdadeiro",
        "verdadero",
        "vrai",
        "wahr",
    ];

    private static readonly string[] No = ["false", "no", "n", "nao", "non", "nein", "falso", "faux", "falsch"];

    private readonly HashSet<string> _wordsInColumn;
    private readonly IReadOnlyDictionary<string, bool> _usersWords;
    private readonly bool _isKindColumn;
    private readonly bool _yesIsFailure;

    private OutcomeWords(IEnumerable<string> wordsInColumn, Layout layout, RecordSettings settings)
    {
        _wordsInColumn = [.. wordsInColumn];
        _usersWords = settings.Outcomes;
        _isKindColumn = layout[Column.Kind] is not null;
        _yesIsFailure = layout[Column.Censored] is null;
    }

    /// <summary>For each distinct text of a column, whether it means a failure; null where it is not known.</summary>
    public static bool?[] Interpret(List<string> texts, Layout layout, RecordSettings settings)
    {
        var words = texts.ConvertAll(text => Letters.Fold(text));
        var outcomes = new OutcomeWords(words, layout, settings);
        return [.. words.Select(outcomes.IsFailure)];
    }

    private bool? IsFailure(string word)
    {
        if (_usersWords.TryGetValue(word, out bool given))
            return given;
        if (Corrective.Contains(word))
            return true;
        if (Preventive.Contains(word))
            return false;

        // C is corrective beside P, and censored otherwise.
        if (word == "c")
            return _isKindColumn || _wordsInColumn.Contains("p");
        return _isKindColumn ? null : IsFailureFlag(word);
    }

    /// <summary>Reads a word of a <c>failed</c> or <c>censored</c> column.</summary>
    private bool? IsFailureFlag(string word)
    {
        if (Censored.Contains(word))
            return false;

        // F is false beside T, and failed otherwise. In a `censored` column both mean a failure.
        if (word == "f")
            return !_wordsInColumn.Contains("t") || !_yesIsFailure;

        // S is sim (yes) beside N, and suspended otherwise. In a `censored` column neither means a failure.
        if (word == "s")
            return _wordsInColumn.Contains("n") && _yesIsFailure;
        return IsYes(word) is { } isYes ? isYes == _yesIsFailure : null;
    }

    private static bool? IsYes(string word)
    {
        if (Yes.Contains(word))
            return true;
        if (No.Contains(word))
            return false;
        return CellNumber.Parse(word.Replace(',', '.'), '.') switch
        {
            1 => true,
            0 => false,
            _ => null,
        };
    }
}
