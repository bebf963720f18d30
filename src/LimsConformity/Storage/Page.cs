using LimsConformity.Messages;

namespace LimsConformity;

/// <summary>A part of a list.</summary>
/// <typeparam name="T">What is listed.</typeparam>
public sealed record Page<T>
{
    /// <summary>Creates one whose members are set by an initializer.</summary>
    public Page() { }

    /// <summary>Takes up to one row more than the limit, which shows whether a next page exists.</summary>
    internal Page(List<T> rows, int limit, Func<T, string> keyOf) =>
        (Items, Next) = rows.Count > limit ? (rows[..limit], keyOf(rows[limit - 1])) : (rows, null);

    /// <summary>The items.</summary>
    public IReadOnlyList<T> Items
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The <see cref="Paging.After"/> of the next page, or null on the last.</summary>
    public string? Next { get; init; }
}

/// <summary>
/// Which part of a list is wanted. Lists are paged by key, so a late page costs the same as the first.
/// </summary>
public sealed record Paging
{
    internal const int MaxLimit = 1000;

    /// <summary>The <see cref="Page{T}.Next"/> of the page before.</summary>
    public string? After { get; init; }

    /// <summary>The most items to return, from 1 to 1,000.</summary>
    public int Limit { get; init; } = 100;

    /// <summary>Whether the list starts with the latest item.</summary>
    public bool NewestFirst { get; init; }

    internal string Beyond => NewestFirst ? "<" : ">";

    internal string Direction => NewestFirst ? "DESC" : "ASC";

    internal Outcome<TKey?> ReadKey<TKey>()
        where TKey : struct, IParsable<TKey> =>
        Limit is < 1 or > MaxLimit ? Refusal.Invalid("limit", ListMessages.PageSizeOutOfRange(MaxLimit))
        : After is null ? (TKey?)null
        : TKey.TryParse(After, System.Globalization.CultureInfo.InvariantCulture, out TKey key) ? key
        : Refusal.Invalid("after", ListMessages.MalformedCursor);
}
