using System.Collections.Concurrent;

namespace LimsConformity.Decisions.Risk;

/// <summary>
/// Remembers a pure function's answers, so that equal inputs are solved once. It forgets them all when it is full.
/// </summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> compute)
    where TKey : notnull
{
    private const int Capacity = 10_000;
    private readonly ConcurrentDictionary<TKey, TValue> answers = new();
    private int added;

    public TValue Get(TKey key)
    {
        if (answers.TryGetValue(key, out TValue? known))
            return known;

        if (Interlocked.Increment(ref added) % Capacity == 0)
            answers.Clear();
        return answers[key] = compute(key);
    }
}
