using System.Runtime.CompilerServices;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>What an order waits for.</summary>
internal enum OrderStage
{
    /// <summary>It was not read this time, so nothing is known of it.</summary>
    Unread,
    NeedsAgreement,
    NeedsResults,
    Incomplete,
    ReadyForRelease,
    Released,
}

/// <summary>An order that has no release, has changed since its last, or still owes a result.</summary>
internal sealed record OrderAttention(Guid Id, string Number, string Client, OrderStage Stage)
{
    private const int MaxSamplesNamed = 5;

    /// <summary>The first of the samples that have something open.</summary>
    public IReadOnlyList<string> Incomplete { get; init; } = [];

    public int IncompleteCount { get; init; }

    /// <summary>The number of samples that fail, outright or conditionally.</summary>
    public int Failing { get; init; }

    public IReadOnlyList<OutdatedReport> Outdated { get; init; } = [];

    public static OrderAttention Of(OrderHistory history)
    {
        IReadOnlyList<SampleConclusion> samples = history.Conclusions;
        string[] incomplete = [.. samples.Where(sample => sample.Open is not []).Select(sample => sample.Sample)];
        OrderStage stage = history switch
        {
            { Order.Agreed: null, Releases: [] } => OrderStage.NeedsAgreement,
            _ when incomplete is not [] => OrderStage.Incomplete,
            { Releases: not [] } => OrderStage.Released,
            _ when history.Samples is [] || history.Samples.Any(sample => sample.Items is []) =>
                OrderStage.NeedsResults,
            _ => OrderStage.ReadyForRelease,
        };
        return new(history.Order.Id, history.Order.Opened.Number, history.Order.Client, stage)
        {
            Incomplete = [.. incomplete.Take(MaxSamplesNamed)],
            IncompleteCount = incomplete.Length,
            Failing = samples.Count(sample => sample.Conclusion is Conclusion.Fail or Conclusion.ConditionalFail),
            Outdated = [.. OutdatedReport.AllOf(new(history))],
        };
    }
}

/// <summary>
/// Finds the orders that need someone's attention. That takes each one's whole history, so the work is bounded: an
/// order is read once for each of its versions, and one call reads only so many events.
/// </summary>
internal static class Attention
{
    private const int EventsPerCall = 10_000;

    private static readonly ConditionalWeakTable<Store, Recent<(Guid Order, long Version), OrderAttention>> Known = [];

    /// <summary>The order that changed last comes first. The first unknown one is read whatever its size.</summary>
    public static async Task<Outcome<Page<OrderAttention>>> ListAsync(
        Store store,
        Paging page,
        CancellationToken cancellation,
        int events = EventsPerCall
    )
    {
        Outcome<Guid?> after = page.ReadKey<Guid>();
        if (after.IsRefused)
            return after.Refusal;

        await using Db db = await store.SnapshotAsync(cancellation);
        var known = Known.GetValue(store, _ => new(capacity: 5000));
        List<OrderAttention> orders = [];
        long read = 0;
        foreach (var (id, version) in await FindUnsettledAsync(store, db, after.Value, page.Limit + 1))
        {
            OrderAttention? order = known.Find((id, version));
            if (order is null && orders.Count < page.Limit && (read == 0 || read + version <= events))
            {
                read += version;
                order = known.Keep(
                    (id, version),
                    OrderAttention.Of(await db.LoadHistoryAsync(id) ?? throw StoreFaultException.Unreadable())
                );
            }

            orders.Add(order ?? await UnreadAsync(store, db, id));
        }

        return new Page<OrderAttention>(orders, page.Limit, order => order.Id.ToString());
    }

    private static async Task<OrderAttention> UnreadAsync(Store store, Db db, Guid id)
    {
        Order order = await store.LoadOrderAsync(db, id) ?? throw StoreFaultException.Unreadable();
        return new(id, order.Opened.Number, order.Client, OrderStage.Unread);
    }

    /// <summary>
    /// An order whose last event is a release is settled, unless that release owes a result, or is one of 1.0.0, which
    /// drew no conclusions. Reports are numbered in time, so only those before the first that concluded can be such.
    /// </summary>
    private static async Task<List<(Guid Id, long Version)>> FindUnsettledAsync(
        Store store,
        Db db,
        Guid? after,
        int limit
    )
    {
        Conditions where = new Conditions().And(
            "(s.timestamp, s.id) < (SELECT timestamp, id FROM conformity.mt_streams WHERE id = ?)",
            after
        );
        if (await FindFirstConcludedAsync(db) is { } firstConcluded)
        {
            string owing = where.Parameter(await OwingReports.FindAsync(store, db));
            where.And(
                $"NOT EXISTS (SELECT FROM conformity.reports r WHERE (r.order_id, r.version) = (s.id, s.version) AND r.number >= ? AND r.number <> ALL ({owing}))",
                firstConcluded
            );
        }

        return await db.ListAsync(
            $"SELECT s.id, s.version FROM conformity.mt_streams s JOIN conformity.orders USING (id) WHERE {where} ORDER BY s.timestamp DESC, s.id DESC LIMIT {limit}",
            row => (row.GetGuid(0), row.GetInt64(1)),
            where.Values
        );
    }

    /// <summary>Null if no report has concluded.</summary>
    private static Task<long?> FindFirstConcludedAsync(Db db) =>
        db.ScalarAsync<long?>(
            """
            SELECT number FROM conformity.reports r
            WHERE (SELECT type FROM conformity.mt_events WHERE stream_id = r.order_id AND version = r.version - 1) = ANY ($1)
            ORDER BY number LIMIT 1
            """,
            [EventTypes.NamesOf<ReportConcluded>()]
        );
}
