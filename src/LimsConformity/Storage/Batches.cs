namespace LimsConformity.Storage;

internal static class Batches
{
    private static readonly int Ahead = Math.Min(Environment.ProcessorCount, 4);

    /// <summary>
    /// Works on a few batches, each on one core, while the next is read, and gives them back in order. Only the
    /// caller's turn touches the connection. <paramref name="map"/> must be pure.
    /// </summary>
    public static async IAsyncEnumerable<List<TResult>> MapAhead<TItem, TResult>(
        this IAsyncEnumerable<List<TItem>> batches,
        Converter<TItem, TResult> map
    )
    {
        Queue<Task<List<TResult>>> working = [];
        await foreach (List<TItem> batch in batches)
        {
            working.Enqueue(Task.Run(() => batch.ConvertAll(map)));
            while (working.TryPeek(out Task<List<TResult>>? oldest) && (oldest.IsCompleted || working.Count > Ahead))
                yield return await working.Dequeue();
        }

        while (working.TryDequeue(out Task<List<TResult>>? oldest))
            yield return await oldest;
    }

    /// <summary>Fetches the next item while the caller works on this one, so that the database is not left idle.</summary>
    public static async IAsyncEnumerable<T> ReadAhead<T>(this IAsyncEnumerable<T> items)
    {
        await using IAsyncEnumerator<T> source = items.GetAsyncEnumerator();
        Task<bool> next = source.MoveNextAsync().AsTask();
        try
        {
            while (await next)
            {
                T item = source.Current;
                next = source.MoveNextAsync().AsTask();
                yield return item;
            }
        }
        finally
        {
            // A caller that stops early has its own reason, but must not close the connection under a query.
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
