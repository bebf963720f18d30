using System.Buffers.Text;
using System.Text;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>
/// Gives the conclusion on each sample of an order. It is worked out from the order's events, never from a read model.
/// </summary>
public sealed class SampleReader
{
    private readonly Store store;

    internal SampleReader(Store store) => this.store = store;

    /// <summary>
    /// The conclusions as they are, or as they were at an instant, in the order in which the samples were first named.
    /// </summary>
    public async Task<Outcome<Page<SampleConclusion>>> ListAsync(
        Guid orderId,
        DateTimeOffset? asOf = null,
        Paging? paging = null,
        CancellationToken cancellation = default
    )
    {
        Paging page = paging ?? new();
        if ((page with { After = null }).ReadKey<int>().Refusal is { } refusal)
            return refusal;
        if (await ConcludeAsync(orderId, asOf, cancellation) is not { } all)
            return Order.NotFound;

        List<SampleConclusion> ordered = page.NewestFirst ? [.. all.Reverse()] : [.. all];
        int last = page.After is null ? -1 : ordered.FindIndex(sample => CursorOf(sample) == page.After);
        if (page.After is not null && last < 0)
            return Refusal.Invalid("after", ListMessages.MalformedCursor);
        return new Page<SampleConclusion>([.. ordered.Skip(last + 1).Take(page.Limit + 1)], page.Limit, CursorOf);
    }

    /// <summary>Everything that one sample's conclusion rests on. The name may be in any letter case.</summary>
    public async Task<Outcome<SampleTrace>> TraceAsync(
        Guid orderId,
        string sample,
        DateTimeOffset? asOf = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(sample);
        await using Db db = await store.SnapshotAsync(cancellation);
        if (await db.LoadHistoryAsync(orderId, asOf) is not { } history)
            return Order.NotFound;
        if (history.FindSample(sample) is not { } found)
            return OrderHistory.SampleNotFound(sample);
        return SampleTrace.Of(found, history, await store.Catalogue.LoadAsync(db));
    }

    /// <summary>Null if there is no such order.</summary>
    internal async Task<IReadOnlyList<SampleConclusion>?> ConcludeAsync(
        Guid orderId,
        DateTimeOffset? asOf,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        long version = await db.ScalarAsync<long>(
            "SELECT version FROM conformity.mt_events WHERE stream_id = $1 AND timestamp <= $2 ORDER BY version DESC LIMIT 1",
            orderId,
            asOf ?? DateTimeOffset.MaxValue
        );
        if (store.Conclusions.Find((orderId, version)) is { } known)
            return known;
        return await db.LoadHistoryAsync(orderId, asOf) is { } history
            ? store.Conclusions.Keep((orderId, history.Version), history.Conclusions)
            : null;
    }

    /// <summary>
    /// A name rather than a position, so that a sample which goes meanwhile makes the next page skip no other.
    /// </summary>
    private static string CursorOf(SampleConclusion sample) =>
        Base64Url.EncodeToString(Encoding.UTF8.GetBytes(SampleNames.KeyOf(sample.Sample)));
}
