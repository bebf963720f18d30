namespace LimsConformity.Storage;

/// <summary>A WHERE clause that is built up from the filters given, with every value as a parameter.</summary>
internal sealed class Conditions
{
    private readonly List<string> clauses = ["true"];
    private readonly List<object?> values = [];
    private bool namesParent;

    public object?[] Values => [.. values];

    /// <summary>Adds the clause, in which ? stands for the value, unless the value is null.</summary>
    public Conditions And(string clause, object? value)
    {
        if (value is null)
            return this;
        return And(clause.Replace("?", Parameter(value), StringComparison.Ordinal));
    }

    /// <summary>Keeps to the rows of one parent (an order, a stream or a preview), unless the id is null.</summary>
    public Conditions AndParent(string column, Guid? id)
    {
        namesParent |= id is not null;
        return And($"{column} = ?", id);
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

    /// <summary>
    /// Lets the index of trigrams on the column narrow a search down. It finds a little too much, so
    /// <see cref="AndWords"/> must follow.
    /// </summary>
    public Conditions AndTrigramsOf(string column, string? words) =>
        WordsOf(words)
            .Aggregate(this, (all, word) =>
                all.And($"conformity.as_letters({column}) LIKE '%' || conformity.as_letters(?) || '%'", word)
            );

    /// <summary>
    /// A subquery for the first rows of a table that meet these conditions. The rows of one parent need an index in that
    /// order. For others the server chooses, since a rare value is found sooner through its own index.
    /// </summary>
    public string First(int count, string table, string order)
    {
        string select = $"SELECT * FROM {table} WHERE {this} ORDER BY {order}";
        return namesParent ? Planner.AlongIndex(select, count) : $"({select} LIMIT {count})";
    }

    public override string ToString() => string.Join(" AND ", clauses);

    private static IEnumerable<string> WordsOf(string? text) =>
        UserText.Fold(text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct();
}
