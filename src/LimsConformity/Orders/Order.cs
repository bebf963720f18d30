namespace LimsConformity;

/// <summary>All that a command needs to know of an order. It holds no results, so its size does not grow with them.</summary>
internal sealed record Order(Guid Id, OrderOpened Opened, Cited<DecisionRuleAgreed>? Agreed)
{
    public static Refusal NotFound => Refusal.NotFound("orderId", "there is no such order", "nie ma takiego zlecenia");

    /// <summary>Null if there is no such order, or was none at that instant.</summary>
    public static async Task<Order?> LoadAsync(Store store, Db db, Guid id, DateTimeOffset? asOf = null)
    {
        var (opened, agreed) = await db.FirstAsync(
            """
            SELECT type, data, (SELECT max(version) FROM conformity.agreements WHERE order_id = $1 AND recorded_at <= $2)
            FROM conformity.mt_events WHERE stream_id = $1 AND version = 1 AND timestamp <= $2
            """,
            row => (row.Event<ConformityEvent>(0) as OrderOpened, row.OrDefault<long?>(2)), id, asOf ?? DateTimeOffset.MaxValue);
        return opened is null ? null : new(id, opened, await store.Agreements.GetAsync(db, id, agreed));
    }
}

internal static class OrderWriting
{
    /// <summary>Runs a command against an order that must exist.</summary>
    public static Task<Outcome<T>> WriteOrderAsync<T>(
        this Store store, Guid id, string by, Func<Db, Order, Changes, Task<Outcome<T>>> decide, CancellationToken cancellation) =>
        store.WriteAsync(id, by, async (db, changes) => await Order.LoadAsync(store, db, id) is { } order ? await decide(db, order, changes) : Order.NotFound, cancellation);
}
