namespace LimsConformity;

internal static class Batches
{
    /// <summary>
    /// Works on each batch on other cores while the one before is used and the one after is read. Only the caller's turn touches
    /// the connection, and no more than three batches are held. <paramref name="map"/> must be pure and must not throw.
    /// </summary>
    public static async IAsyncEnumerable<TResult[]> MapAhead<TItem, TResult>(this IAsyncEnumerable<List<TItem>> batches, Func<TItem, TResult> map)
    {
        Task<TResult[]>? ahead = null;
        await foreach (List<TItem> batch in batches)
        {
            TResult[]? ready = ahead is null ? null : await ahead;
            ahead = Task.Run(() =>
            {
                var results = new TResult[batch.Count];
                Parallel.For(0, batch.Count, at => results[at] = map(batch[at]));
                return results;
            });
            if (ready is not null)
                yield return ready;
        }

        if (ahead is not null)
            yield return await ahead;
    }
}
