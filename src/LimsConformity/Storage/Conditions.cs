namespace LimsConformity.Storage;

/// <summary>A WHERE clause that is built up from the filters given, with every value as a parameter.</summary>
internal sealed class Conditions
{
    private readonly List<string> clauses = ["true"];
    private readonly List<object?> values = [];

    public object?[] Values => [.. values];

    /// <summary>Adds the clause, in which ? stands for the value, unless the value is null.</summary>
    public Conditions And(string clause, object? value)
    {
        if (value is null)
            return this;
        return And(clause.Replace("?", Parameter(value), StringComparison.Ordinal));
    }

    /// <summary>What stands for the value in a clause that has more than one.</summary>
    public string Parameter(object value)
    {
        values.Add(value);
        return $"${values.Count}";
    }

    public Conditions And(string clause)
    {
        clauses.Add(clause);
        return this;
    }

    /// <summary>Every word must occur in the column, which holds folded text.</summary>
    public Conditions AndWords(string column, string? words) =>
        WordsOf(words).Aggregate(this, (all, word) => all.And($"strpos({column}, ?) > 0", word));

    /// <summary>The same as <see cref="AndWords"/>, in the form that an index of trigrams serves.</summary>
    public Conditions AndIndexedWords(string column, string? words) =>
        WordsOf(words).Aggregate(this, (all, word) => all.And($"{column} LIKE ?", $"%{Literal(word)}%"));

    public override string ToString() => string.Join(" AND ", clauses);

    private static IEnumerable<string> WordsOf(string? text) =>
        UserText.Fold(text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct();

    private static string Literal(string word) =>
        string.Concat(word.Select(letter => letter is '\\' or '%' or '_' ? $"\\{letter}" : $"{letter}"));
}
