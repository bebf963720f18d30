using System.Collections.Concurrent;

namespace LimsConformity.Storage;

/// <summary>Keeps values that never change once they are known. It forgets them all when it is full.</summary>
internal sealed class Recent<TKey, TValue>(int capacity)
    where TKey : notnull
    where TValue : class
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();

    public TValue? Find(TKey key) => known.GetValueOrDefault(key);

    public TValue Keep(TKey key, TValue value)
    {
        if (known.Count >= capacity)
            known.Clear();
        return known[key] = value;
    }
}
