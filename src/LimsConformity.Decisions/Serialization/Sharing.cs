namespace LimsConformity.Decisions.Serialization;

/// <summary>
/// Keeps one copy of immutable values that are equal. The rows of a large table repeat a few limits and sentences, and all
/// of them stay in memory until the table is stored.
/// </summary>
internal sealed class Sharing
{
    private const int Capacity = 10_000;

    private readonly HashSet<object> known = [];

    /// <summary>The value, or an equal one that was given before.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(value))]
    public T? Of<T>(T? value)
        where T : class
    {
        if (value is null)
            return null;
        if (known.TryGetValue(value, out object? same))
            return (T)same;

        if (known.Count == Capacity)
            known.Clear();
        known.Add(value);
        return value;
    }
}
