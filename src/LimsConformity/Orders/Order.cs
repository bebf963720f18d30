namespace LimsConformity;

/// <summary>
/// All that a command needs to know of an order. It holds no results, so its size does not grow with them.
/// </summary>
internal sealed record Order(Guid Id, OrderOpened Opened, Cited<DecisionRuleAgreed>? Agreed)
{
    public static Refusal NotFound => Refusal.NotFound("orderId", OrderMessages.OrderNotFound);

    /// <summary>Null if there is no such order, or was none at that instant.</summary>
    public static async Task<Order?> LoadAsync(Store store, Db db, Guid id, DateTimeOffset? asOf = null) =>
        await FromAsync(store, db, await db.ListAsync(Select(id, asOf)));

    public static Query<Row> Select(Guid id, DateTimeOffset? asOf = null) =>
        new(
            """
            SELECT type, data, (SELECT max(version) FROM conformity.agreements WHERE order_id = $1 AND recorded_at <= $2)
            FROM conformity.mt_events WHERE stream_id = $1 AND version = 1 AND timestamp <= $2
            """,
            row => new(id, row.Event<ConformityEvent>(0) as OrderOpened, row.OrDefault<long?>(2)),
            id,
            asOf ?? DateTimeOffset.MaxValue
        );

    public static async Task<Order?> FromAsync(Store store, Db db, List<Row> rows) =>
        rows is [(var id, { } opened, var agreed), ..]
            ? new(id, opened, await store.Agreements.GetAsync(db, id, agreed))
            : null;

    public sealed record Row(Guid Id, OrderOpened? Opened, long? AgreementVersion);
}

internal static class OrderWriting
{
    /// <summary>
    /// Runs a command against an order that must exist. The <paramref name="reads"/> have their rows by the time it
    /// decides.
    /// </summary>
    public static Task<Outcome<T>> WriteOrderAsync<T>(
        this Store store,
        Guid id,
        string by,
        Func<Db, Order, Changes, Task<Outcome<T>>> decide,
        CancellationToken cancellation,
        params IQuery[] reads
    )
    {
        Query<Order.Row> stored = Order.Select(id);
        return store.WriteAsync(
            id,
            by,
            async (db, changes) =>
                await Order.FromAsync(store, db, stored.Rows) is { } order
                    ? await decide(db, order, changes)
                    : Order.NotFound,
            cancellation,
            reads: [stored, .. reads]
        );
    }
}
