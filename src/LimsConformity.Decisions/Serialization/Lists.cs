using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace LimsConformity.Decisions.Serialization;

/// <summary>
/// The lists and maps of public records. Each such member takes a copy from here, for two reasons. A message is handled
/// after it was sent, as the very object, so a caller who reuses a list must not change it meanwhile. And the copy
/// equals another with the same items, so the record's own equality needs no member listed.
/// </summary>
internal static class Lists
{
    /// <summary>An empty copy is the one shared array, which is also what a member's default <c>[]</c> is.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IReadOnlyList<T>? Copy<T>(IReadOnlyList<T>? items) =>
        items switch
        {
            null or ValueList<T> => items,
            [] => [],
            _ => new ValueList<T>([.. items]),
        };

    /// <summary>It keeps the order of the keys, but equality ignores that.</summary>
    [return: NotNullIfNotNull(nameof(entries))]
    public static IReadOnlyDictionary<TKey, TValue>? Copy<TKey, TValue>(IReadOnlyDictionary<TKey, TValue>? entries)
        where TKey : notnull =>
        entries switch
        {
            null or ValueMap<TKey, TValue> => entries,
            { Count: 0 } => ReadOnlyDictionary<TKey, TValue>.Empty,
            _ => new ValueMap<TKey, TValue>(new(entries)),
        };

    private sealed class ValueList<T>(T[] items) : ReadOnlyCollection<T>(items)
    {
        public override bool Equals(object? obj) =>
            ReferenceEquals(this, obj) || (obj is ValueList<T> other && this.SequenceEqual(other));

        public override int GetHashCode() => this.Aggregate(Count, HashCode.Combine);

        public override string ToString() => $"[{string.Join(", ", this)}]";
    }

    private sealed class ValueMap<TKey, TValue>(OrderedDictionary<TKey, TValue> entries)
        : ReadOnlyDictionary<TKey, TValue>(entries)
        where TKey : notnull
    {
        public override bool Equals(object? obj) =>
            obj is ValueMap<TKey, TValue> other && Count == other.Count && this.All(other.Contains);

        public override int GetHashCode() => Count;

        public override string ToString() => $"[{string.Join(", ", this)}]";
    }
}
